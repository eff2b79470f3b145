name: TEST UNDER MASK (register)
operation: test_under_mask_halfword
rule: >-
  The mask selects bits of one halfword of the register, and their state sets the condition code.
cc:
  0: selected bits all zero or mask zero
  1: mixed, and the leftmost selected bit is zero
  2: mixed, and the leftmost selected bit is one
  3: selected bits all one
restricted: []
instructions:
  TMHH: {opcode: A72, format: RI-a, facility: zarch, operands: [R1 in gr u16@0, I2 in imm u16]}
  TMHL: {opcode: A73, format: RI-a, facility: zarch, operands: [R1 in gr u16@16, I2 in imm u16]}
  TMLH: {opcode: A70, format: RI-a, facility: base, operands: [R1 in gr u16@32, I2 in imm u16], aliases: [TMH]}
  TMLL: {opcode: A71, format: RI-a, facility: base, operands: [R1 in gr u16, I2 in imm u16], aliases: [TML]}
examples:
  - {insn: TMLL, in: [0x0100, 0x0180], cc: 2}
  - {insn: TMHH, in: [0x8080, 0x0180], cc: 1}
  - {insn: TMLH, in: [0xFFFF, 0], cc: 0}
