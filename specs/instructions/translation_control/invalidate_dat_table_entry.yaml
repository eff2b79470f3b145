name: INVALIDATE DAT TABLE ENTRY
operation: invalidate_dat_table_entry
rule: >-
  Entries of the region or segment table that R1 designates are made invalid and are purged: the one that R2
  indexes, and as many more as its bits 53-63 say. With bit 52, the space that R3 designates is purged instead.
privileged: true
system: true
recipe: table_invalidation
changes: [tables]
exceptions:
  - {pic: 0x06, ending: suppressed, when: 'bits 44-51 of R2 are not zero'}
restricted: [always]
instructions:
  IDTE: {opcode: B98E, format: RRF-b, facility: dat-enhance,
         operands: [R1 in gr x64, R3 in gr x64, R2 in gr x64, M4 in field u4 reserved=14]}
examples:
  - {insn: IDTE, in: [0x40000, 0, 0x200001, 0], stored: {0x40010: 0000000000000020 0000000000000020 0000000000000000}}
