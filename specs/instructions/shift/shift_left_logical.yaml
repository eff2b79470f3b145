name: SHIFT LEFT LOGICAL
operation: shift_left_logical
rule: >-
  The operand is shifted left by the rightmost six bits of the second-operand address, and zeros are shifted
  in.
restricted: []
instructions:
  SLL:  {opcode: 89, format: RS-a, facility: base, operands: [R1 inout gr u32, S2 in shift]}
  SLLK: {opcode: EBDF, format: RSY-a, facility: distinct, operands: [R1 out gr u32, R3 in gr u32, S2 in shift]}
  SLLG: {opcode: EB0D, format: RSY-a, facility: zarch, operands: [R1 out gr u64, R3 in gr u64, S2 in shift]}
  SLDL: {opcode: 8D, format: RS-a, facility: base, operands: [R1 inout pair u64, S2 in shift]}
examples:
  - {insn: SLL, in: [0x80000001, 1], out: [2]}
  - {insn: SLL, in: [1, 32], out: [0]}
  - {insn: SLDL, in: [1, 32], out: [0x100000000]}
