name: MULTIPLY SINGLE
operation: multiply
rule: >-
  The signed operands are multiplied, and the rightmost bits of the product replace the first. Overflow is not
  indicated.
restricted: []
instructions:
  MSR:   {opcode: B252, format: RRE, facility: base, operands: [R1 inout gr s32, R2 in gr s32]}
  MSGR:  {opcode: B90C, format: RRE, facility: zarch, operands: [R1 inout gr s64, R2 in gr s64]}
  MSGFR: {opcode: B91C, format: RRE, facility: zarch, operands: [R1 inout gr s64, R2 in gr s32]}
  MS:    {opcode: 71, format: RX-a, facility: base, operands: [R1 inout gr s32, S2 in mem s32]}
  MSY:   {opcode: E351, format: RXY-a, facility: long-disp, operands: [R1 inout gr s32, S2 in mem s32]}
  MSG:   {opcode: E30C, format: RXY-a, facility: zarch, operands: [R1 inout gr s64, S2 in mem s64]}
  MSGF:  {opcode: E31C, format: RXY-a, facility: zarch, operands: [R1 inout gr s64, S2 in mem s32]}
  MSFI:  {opcode: C21, format: RIL-a, facility: general-ext, operands: [R1 inout gr s32, I2 in imm s32]}
  MSGFI: {opcode: C20, format: RIL-a, facility: general-ext, operands: [R1 inout gr s64, I2 in imm s32]}
  MH:    {opcode: 4C, format: RX-a, facility: base, operands: [R1 inout gr s32, S2 in mem s16]}
  MHY:   {opcode: E37C, format: RXY-a, facility: general-ext, operands: [R1 inout gr s32, S2 in mem s16]}
  MHI:   {opcode: A7C, format: RI-a, facility: base, operands: [R1 inout gr s32, I2 in imm s16]}
  MGHI:  {opcode: A7D, format: RI-a, facility: zarch, operands: [R1 inout gr s64, I2 in imm s16]}
examples:
  - {insn: MH, in: [21, -3], out: [-63]}
  - {insn: MSR, in: [0x10001, 0x10000], out: [0x10000]}
