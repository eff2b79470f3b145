name: POPULATION COUNT
operation: population_count
rule: >-
  Each byte of the result is the number of one bits in the same byte of the second operand.
cc: {0: zero, 1: not zero}
restricted: []
instructions:
  POPCNT: {opcode: B9E1, format: RRE, facility: popcount, operands: [R1 out gr u64, R2 in gr u64]}
examples:
  - {insn: POPCNT, in: [0xFF00010307F0AA80], out: [0x0800010203040401], cc: 1}
