name: LOAD AND EXCLUSIVE OR
operation: load_and_xor
rule: >-
  The storage operand is replaced by its EXCLUSIVE OR with the third operand, and its old value is loaded into
  the first. The new value sets the condition code.
cc: {0: zero, 1: not zero}
restricted: [constrained]
races: {two-cpus: set_bit}
instructions:
  LAX:  {opcode: EBF7, format: RSY-a, facility: interlocked,
         operands: [R1 out gr u32, R3 in gr u32, S2 inout mem u32 aligned]}
  LAXG: {opcode: EBE7, format: RSY-a, facility: interlocked,
         operands: [R1 out gr u64, R3 in gr u64, S2 inout mem u64 aligned]}
examples:
  - {insn: LAX, in: [0xC, 0xA], out: [0xA, 0x6], cc: 1}
