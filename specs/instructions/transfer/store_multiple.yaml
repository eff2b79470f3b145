name: STORE MULTIPLE
operation: store_multiple
rule: >-
  The registers from R1 through R3, wrapping from 15 to 0, are stored in consecutive fields of storage.
restricted: []
instructions:
  STM:   {opcode: 90, format: RS-a, facility: base, operands: [R1..R3 in gr u32, S2 out mem u32*R1..R3]}
  STMY:  {opcode: EB90, format: RSY-a, facility: long-disp, operands: [R1..R3 in gr u32, S2 out mem u32*R1..R3]}
  STMH:  {opcode: EB26, format: RSY-a, facility: zarch, operands: [R1..R3 in gr u32@0, S2 out mem u32*R1..R3]}
  STMG:  {opcode: EB24, format: RSY-a, facility: zarch, operands: [R1..R3 in gr u64, S2 out mem u64*R1..R3]}
  STAM:  {opcode: 9B, format: RS-a, facility: base, operands: [R1..R3 in ar u32, S2 out mem u32*R1..R3 aligned]}
  STAMY: {opcode: EB9B, format: RSY-a, facility: long-disp,
          operands: [R1..R3 in ar u32, S2 out mem u32*R1..R3 aligned]}
examples:
  - {insn: STM, fields: {R1: 15, R3: 0, B2: 5}, given: {r15: -1, r0: 0x700000002}, out: [0xFFFFFFFF00000002]}
