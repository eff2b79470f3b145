name: SHIFT RIGHT
operation: shift_right_signed
rule: >-
  The operand is shifted right by the rightmost six bits of the second-operand address, and copies of the sign
  are shifted in.
cc: {0: zero, 1: less than zero, 2: greater than zero}
restricted: []
instructions:
  SRA:  {opcode: 8A, format: RS-a, facility: base, operands: [R1 inout gr s32, S2 in shift]}
  SRAK: {opcode: EBDC, format: RSY-a, facility: distinct, operands: [R1 out gr s32, R3 in gr s32, S2 in shift]}
  SRAG: {opcode: EB0A, format: RSY-a, facility: zarch, operands: [R1 out gr s64, R3 in gr s64, S2 in shift]}
  SRDA: {opcode: 8E, format: RS-a, facility: base, operands: [R1 inout pair s64, S2 in shift]}
examples:
  - {insn: SRA, in: [-5, 1], out: [-3], cc: 1}
  - {insn: SRA, in: [0x7FFFFFFF, 32], out: [0], cc: 0}
  - {insn: SRDA, in: [0x100000000, 1], out: [0x80000000], cc: 2}
