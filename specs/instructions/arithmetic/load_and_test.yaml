name: LOAD AND TEST
operation: load_and_test
rule: >-
  The second operand is loaded, sign-extended, and its sign sets the condition code.
cc: {0: zero, 1: less than zero, 2: greater than zero}
restricted: []
instructions:
  LTR:   {opcode: 12, format: RR, facility: base, operands: [R1 out gr s32, R2 in gr s32]}
  LTGR:  {opcode: B902, format: RRE, facility: zarch, operands: [R1 out gr s64, R2 in gr s64]}
  LTGFR: {opcode: B912, format: RRE, facility: zarch, operands: [R1 out gr s64, R2 in gr s32]}
  LT:    {opcode: E312, format: RXY-a, facility: ext-imm, operands: [R1 out gr s32, S2 in mem s32]}
  LTG:   {opcode: E302, format: RXY-a, facility: ext-imm, operands: [R1 out gr s64, S2 in mem s64]}
  LTGF:  {opcode: E332, format: RXY-a, facility: general-ext, operands: [R1 out gr s64, S2 in mem s32]}
examples:
  - {insn: LTGFR, in: [0xFFFFFFFE], out: [-2], cc: 1}
  - {insn: LTG, in: [0x80000000], out: [0x80000000], cc: 2}
