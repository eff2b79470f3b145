name: LOAD AND AND
operation: load_and_and
rule: >-
  The storage operand is replaced by its AND with the third operand, and its old value is loaded into the
  first. The new value sets the condition code.
cc: {0: zero, 1: not zero}
restricted: [constrained]
races: {two-cpus: clear_bit}
instructions:
  LAN:  {opcode: EBF4, format: RSY-a, facility: interlocked,
         operands: [R1 out gr u32, R3 in gr u32, S2 inout mem u32 aligned]}
  LANG: {opcode: EBE4, format: RSY-a, facility: interlocked,
         operands: [R1 out gr u64, R3 in gr u64, S2 inout mem u64 aligned]}
examples:
  - {insn: LAN, in: [0xC, 0xA], out: [0xA, 0x8], cc: 1}
