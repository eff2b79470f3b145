name: LOAD PAGE TABLE ENTRY ADDRESS
operation: load_page_table_entry_address
rule: >-
  The address in R2 is translated as far as its page-table entry, in the space that M4 names: primary, access-
  register, secondary, home, or the current one.
privileged: true
system: true
recipe: real_address
cc: {0: found, 1: found in a protected segment, 2: an entry on the way is invalid, 3: any other failure}
allowances: [optional-instruction]
exceptions:
  - {pic: 0x01, ending: suppressed, when: 'the machine lacks it'}
  - {pic: 0x06, ending: suppressed, when: 'M4 is above 4'}
  - {pic: 0x13, ending: suppressed, when: 'the space is real'}
restricted: [always]
instructions:
  LPTEA: {opcode: B9AA, format: RRF-b, facility: dat-enhance, also: ext-imm,
          operands: [R1 out gr x64, R3 in gr x64, R2 in gr x64, M4 in field u4]}
examples:
  - {insn: LPTEA, in: [0, 0x2000, 0], given: {c1: 0x40000},
     memory: {0x40000: 0000000000044000, 0x44008: 0000000000077000 0000000000000400}, out: [0x44010], cc: 0}
