name: INSERT
operation: move
rule: >-
  The second operand replaces one field of the register, whose other bits stay as they are.
restricted: []
instructions:
  IC:   {opcode: 43, format: RX-a, facility: base, operands: [R1 out gr u8, S2 in mem u8]}
  ICY:  {opcode: E373, format: RXY-a, facility: long-disp, operands: [R1 out gr u8, S2 in mem u8]}
  IIHF: {opcode: C08, format: RIL-a, facility: ext-imm, operands: [R1 out gr u32@0, I2 in imm u32]}
  IILF: {opcode: C09, format: RIL-a, facility: ext-imm, operands: [R1 out gr u32, I2 in imm u32]}
  IIHH: {opcode: A50, format: RI-a, facility: zarch, operands: [R1 out gr u16@0, I2 in imm u16]}
  IIHL: {opcode: A51, format: RI-a, facility: zarch, operands: [R1 out gr u16@16, I2 in imm u16]}
  IILH: {opcode: A52, format: RI-a, facility: zarch, operands: [R1 out gr u16@32, I2 in imm u16]}
  IILL: {opcode: A53, format: RI-a, facility: zarch, operands: [R1 out gr u16, I2 in imm u16]}
examples:
  - {insn: IC, in: [0xAB], given: {r2: -1}, then: {r2: 0xFFFFFFFFFFFFFFAB}}
  - {insn: IILH, in: [0x1234], given: {r2: -1}, then: {r2: 0xFFFFFFFF1234FFFF}}
