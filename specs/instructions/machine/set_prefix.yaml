name: SET PREFIX
operation: set_prefix
rule: >-
  Bits 1-18 of the word give the 8 KiB that change places with the first 8 KiB.
privileged: true
system: true
recipe: prefix_setting
restricted: [always]
instructions:
  SPX: {opcode: B210, format: S, facility: base, operands: [S2 in mem x32 aligned]}
examples:
  - {insn: SPX, in: [0x4000000], then: {pic: 5}}
