name: LOAD PAIR FROM and STORE PAIR TO QUADWORD
operation: move
rule: >-
  A quadword moves between storage and an even-odd pair, as one access.
restricted: [constrained]
races: {two-cpus: quadword}
instructions:
  LPQ:  {opcode: E38F, format: RXY-a, facility: zarch, operands: [R1 out pair u128, S2 in mem u128 aligned]}
  STPQ: {opcode: E38E, format: RXY-a, facility: zarch, operands: [R1 in pair u128, S2 out mem u128 aligned]}
examples:
  - {insn: LPQ, in: [0x10000000000000002], then: {r2: 1, r3: 2}}
  - {insn: STPQ, given: {r2: 1, r3: 2}, out: [0x10000000000000002]}
