name: MOVE PAGE
operation: move_page
rule: >-
  The page at R2 is moved to the page at R1. Register 0 may give either a key, and with bit 55 an invalid page
  sets a condition code.
system: true
recipe: move_page
cc: {0: moved, 1: the first page is invalid, 2: the second is}
changes: [tables]
exceptions:
  - {pic: 0x02, ending: suppressed, when: 'in the problem state the PSW-key mask lacks the key'}
  - {pic: 0x06, ending: suppressed, when: 'bits 48-51 of register 0 are not zero, or both keys are asked for'}
restricted: [always]
instructions:
  MVPG: {opcode: B254, format: RRE, facility: base, operands: [R1 in gr x64, R2 in gr x64, GR0 in gr x32]}
examples:
  - {insn: MVPG, in: [0x30123, 0x40456, 0], memory: {0x40FFF: 11 22}, stored: {0x30FFF: 11 00}, cc: 0}
