name: RESET REFERENCE BIT EXTENDED
operation: reset_reference_bit
rule: >-
  The reference bit of the block at the real address in R2 is made zero.
privileged: true
system: true
recipe: key_reading
cc: {0: neither bit was one, 1: changed, 2: referenced, 3: both}
restricted: [always]
instructions:
  RRBE: {opcode: B22A, format: RRE, facility: base, operands: [R1 in gr x64, R2 in gr x64]}
examples:
  - {insn: RRBE, in: [0, 0x4000000], then: {pic: 5}}
