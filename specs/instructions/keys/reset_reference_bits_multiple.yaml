name: RESET REFERENCE BITS MULTIPLE
operation: reset_reference_bits_multiple
rule: >-
  The reference bits of the 64 blocks around the absolute address in R2 go in R1, and are made zero.
privileged: true
system: true
recipe: many_keys
restricted: [always]
instructions:
  RRBM: {opcode: B9AE, format: RRE, facility: rrbm, operands: [R1 out gr x64, R2 in gr x64]}
examples:
  - {insn: RRBM, in: [0x4000000], then: {pic: 5}}
