name: LOAD AND ADD LOGICAL
operation: load_and_add_logical
rule: >-
  The third operand is added to the storage operand, whose old value is loaded into the first. The sum sets
  the condition code.
cc: {0: zero and no carry, 1: not zero and no carry, 2: zero and carry, 3: not zero and carry}
restricted: [constrained]
races: {two-cpus: add}
instructions:
  LAAL:  {opcode: EBFA, format: RSY-a, facility: interlocked,
          operands: [R1 out gr u32, R3 in gr u32, S2 inout mem u32 aligned]}
  LAALG: {opcode: EBEA, format: RSY-a, facility: interlocked,
          operands: [R1 out gr u64, R3 in gr u64, S2 inout mem u64 aligned]}
examples:
  - {insn: LAAL, in: [0xFFFFFFFF, 1], out: [1, 0], cc: 2}
