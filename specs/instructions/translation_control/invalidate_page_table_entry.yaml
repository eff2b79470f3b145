name: INVALIDATE PAGE TABLE ENTRY
operation: invalidate_page_table_entry
rule: >-
  The entry for the page of R2, in the table at R1, is made invalid and is purged. If R3 is not 0, its bits 56-63
  count further entries.
privileged: true
system: true
recipe: page_invalidation
changes: [tables]
exceptions:
  - {pic: 0x06, ending: suppressed, when: 'the range passes the end of the table'}
restricted: [always]
instructions:
  IPTE: {opcode: B221, format: RRF-a, facility: base,
         operands: [R1 in gr x64, R2 inout gr x64, R3 inout gr x8, M4 in field u4 reserved=14]}
examples:
  - {insn: IPTE, in: [0x44000, 0x2000, 0, 0], fields: {R3: 0}, stored: {0x44010: 0000000000000400}}
