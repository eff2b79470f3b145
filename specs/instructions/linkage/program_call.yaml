name: PROGRAM CALL
operation: program_call
rule: >-
  The address is a number, which leads through the linkage and entry tables to a new PSW, key mask and perhaps
  primary space. A basic call links in registers 14 and 3; a stacking one forms a state entry. Register 4 gets the
  parameter, and the old primary space becomes secondary.
system: true
recipe: program_call
changes: [psw, registers, controls, tables]
signals: [space-switch, stacking]
exceptions:
  - {pic: 0x13, ending: suppressed, when: 'DAT, linkage or ASN translation is off, or the mode does not fit the call'}
  - {pic: 0x02, ending: suppressed, when: 'in the problem state the key masks have no key in common'}
  - {pic: 0x1F, ending: suppressed, when: 'the entry address does not fit its mode'}
  - {pic: 0x21, ending: nullified, when: 'the ASTE of the called space is invalid'}
  - {pic: 0x22, ending: nullified, when: 'the linkage entry is invalid or outside its table'}
  - {pic: 0x23, ending: nullified, when: 'the entry is outside its table'}
  - {pic: 0x26, ending: nullified, when: 'the linkage-first entry is invalid or outside its table'}
  - {pic: 0x27, ending: nullified, when: 'the linkage-second entry is invalid'}
  - {pic: 0x2E, ending: nullified, when: 'that entry has a sequence number other than that in register 15'}
restricted: [always]
instructions:
  PC: {opcode: B218, format: S, facility: base, operands: [S2 in address]}
examples:
  - {insn: PC, in: [0x102], given: {psw: 0x0400000180000000, c1: 0x20, c5: 0x40000, c4: 5},
     memory: {0x40018: 80041000, 0x41004: 00042000, 0x42040: 0000000000021000 0000000000F00000 40, 0x4205F: 07},
     then: {ia: 0x21000, r14: 0x20004, r4: 7, c3: 0xF00005, c7: 0x20}}
