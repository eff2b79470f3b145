name: LOAD PAIR DISJOINT
operation: load_pair_disjoint
rule: >-
  The first operand is loaded into the even register of the pair, and the second into the odd one.
cc: {0: fetched as one interlocked access, 3: not fetched as one interlocked access}
allowances: [pair-not-interlocked]
restricted: [constrained]
races: {two-cpus: load_pair}
instructions:
  LPD:  {opcode: C84, format: SSF, facility: interlocked,
         operands: [R3 out pair u64, S1 in mem u32 aligned, S2 in mem u32 aligned]}
  LPDG: {opcode: C85, format: SSF, facility: interlocked,
         operands: [R3 out pair u128, S1 in mem u64 aligned, S2 in mem u64 aligned]}
examples:
  - {insn: LPD, in: [1, 2], out: [0x100000002], cc: 0}
