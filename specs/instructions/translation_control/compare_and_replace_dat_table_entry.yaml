name: COMPARE AND REPLACE DAT TABLE ENTRY
operation: compare_and_replace_dat_table_entry
rule: >-
  The pair R2 gives a table, its type, and an address. If that entry equals R1 it is replaced by R1 plus 1, and
  purged. Otherwise R1 gets it.
privileged: true
system: true
recipe: entry_replacement
cc: {0: equal and replaced, 1: not equal}
changes: [tables]
restricted: [always]
instructions:
  CRDTE: {opcode: B98F, format: RRF-b, facility: edat-2,
          operands: [R1 inout pair x128, R3 in gr x64, R2 in pair x128, M4 in field u4 reserved=14]}
examples:
  - {insn: CRDTE, in: [0x77000, 0, 0x440000000000000002000, 0], stored: {0x44010: 0000000000077000}, cc: 0}
