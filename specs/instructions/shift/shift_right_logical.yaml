name: SHIFT RIGHT LOGICAL
operation: shift_right_logical
rule: >-
  The operand is shifted right by the rightmost six bits of the second-operand address, and zeros are shifted
  in.
restricted: []
instructions:
  SRL:  {opcode: 88, format: RS-a, facility: base, operands: [R1 inout gr u32, S2 in shift]}
  SRLK: {opcode: EBDE, format: RSY-a, facility: distinct, operands: [R1 out gr u32, R3 in gr u32, S2 in shift]}
  SRLG: {opcode: EB0C, format: RSY-a, facility: zarch, operands: [R1 out gr u64, R3 in gr u64, S2 in shift]}
  SRDL: {opcode: 8C, format: RS-a, facility: base, operands: [R1 inout pair u64, S2 in shift]}
examples:
  - {insn: SRL, in: [0x80000000, 31], out: [1]}
  - {insn: SRLK, in: [0xFFFFFFFF, 33], out: [0]}
