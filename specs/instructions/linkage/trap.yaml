name: TRAP
operation: trap
rule: >-
  The PSW and the registers go in the save area that the trap control block names. Register 15 gets the address of
  that block, and its program is entered in the primary space.
system: true
recipe: trap
changes: [psw, registers, controls, tables]
exceptions:
  - {pic: 0x13, ending: suppressed,
     when: 'DAT is off, the mode is secondary or home, traps are not enabled, or a short PSW cannot hold the mode'}
restricted: [always]
instructions:
  TRAP2: {opcode: 01FF, format: E, facility: base, operands: []}
  TRAP4: {opcode: B2FF, format: S, facility: base, operands: [S2 in address]}
examples:
  - {insn: TRAP4, in: [0x123], given: {psw: 0x0400000080000000, c1: 0x20, c13: 0x20, c2: 0x40000, r15: 0},
     memory: {0x4002C: 00041001, 0x4100C: 00042000 00000000 00021000}, then: {ia: 0x21000, r15: 0x41000},
     stored: {0x42000: 40040000 00000000 00000123}}
