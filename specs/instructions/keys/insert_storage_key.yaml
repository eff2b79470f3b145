name: INSERT STORAGE KEY EXTENDED
operation: insert_storage_key
rule: >-
  The key of the block at the real address in R2 goes in bits 56-62 of R1, and zero in bit 63.
privileged: true
system: true
recipe: key_reading
restricted: [always]
instructions:
  ISKE: {opcode: B229, format: RRE, facility: base, operands: [R1 out gr x8, R2 in gr x64]}
examples:
  - {insn: ISKE, in: [0x4000000], then: {pic: 5}}
