name: ROTATE LEFT SINGLE LOGICAL
operation: rotate_left
rule: >-
  The third operand is rotated left by the rightmost six bits of the second-operand address.
restricted: []
instructions:
  RLL:  {opcode: EB1D, format: RSY-a, facility: n3, operands: [R1 out gr u32, R3 in gr u32, S2 in shift]}
  RLLG: {opcode: EB1C, format: RSY-a, facility: zarch, operands: [R1 out gr u64, R3 in gr u64, S2 in shift]}
examples:
  - {insn: RLL, in: [0x12345678, 36], out: [0x23456781]}
  - {insn: RLLG, in: [0x8000000000000001, 1], out: [3]}
