name: MODIFY STACKED STATE
operation: modify_stacked_state
rule: >-
  The pair goes in the modifiable area of the last state entry.
system: true
recipe: stacked_state
changes: [tables]
signals: [unstacking]
exceptions:
  - {pic: 0x13, ending: suppressed, when: 'DAT is off, or the mode is secondary'}
restricted: [always]
instructions:
  MSTA: {opcode: B247, format: RRE, facility: base, operands: [R1 in pair x64]}
examples:
  - {insn: MSTA, in: [0x0000000500000006], given: {psw: 0x0400000180000000, c1: 0x20, c13: 0x20, c15: 0x40130},
     memory: {0x40020: 1111111122222222, 0x40098: 0400000080000000, 0x400A8: 0000000300000004, 0x400B8: 0000000000021000, 0x40130: 0C},
     stored: {0x400A8: 0000000500000006}}
