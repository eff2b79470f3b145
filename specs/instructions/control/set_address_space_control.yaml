name: SET ADDRESS SPACE CONTROL
operation: set_address_space_control
rule: >-
  Bits 52-55 of the address choose the mode: primary, secondary, access-register or home. The fast form need not
  check the secondary-space control.
system: true
recipe: space_control
changes: [psw]
signals: [space-switch]
allowances: [optional-check]
exceptions:
  - {pic: 0x13, ending: suppressed, when: 'DAT or the secondary-space control is off'}
  - {pic: 0x02, ending: suppressed, when: 'the home space is chosen in the problem state'}
  - {pic: 0x06, ending: suppressed, when: 'the code is above 3'}
restricted: [always]
instructions:
  SAC:  {opcode: B219, format: S, facility: base, operands: [S2 in address]}
  SACF: {opcode: B279, format: S, facility: base, operation: set_address_space_control_fast, operands: [S2 in address]}
examples:
  - {insn: SAC, in: [0x100], given: {psw: 0x0400000180000000, c1: 0x20, c0: 0x4040000}, then: {psw: 0x0400800180000000}}
