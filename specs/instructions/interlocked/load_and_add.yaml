name: LOAD AND ADD
operation: load_and_add
rule: >-
  The third operand is added to the storage operand, whose old value is loaded into the first. The sum sets
  the condition code.
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: overflow}
exceptions:
  - {pic: 0x08, ending: completed, when: overflow while PSW bit 20 is one}
restricted: [constrained]
races: {two-cpus: add}
instructions:
  LAA:  {opcode: EBF8, format: RSY-a, facility: interlocked,
         operands: [R1 out gr s32, R3 in gr s32, S2 inout mem s32 aligned]}
  LAAG: {opcode: EBE8, format: RSY-a, facility: interlocked,
         operands: [R1 out gr s64, R3 in gr s64, S2 inout mem s64 aligned]}
examples:
  - {insn: LAA, in: [-7, 5], out: [5, -2], cc: 1}
  - {insn: LAA, in: [1, 0x7FFFFFFF], out: [0x7FFFFFFF, 0x80000000], cc: 3}
