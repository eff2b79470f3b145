name: PROGRAM RETURN
operation: program_return
rule: >-
  The last state entry is taken off the stack. It restores registers 2 to 14 of both kinds and the PSW but for its
  PER mask; one from a call also restores the key mask, the extended index and both spaces.
system: true
recipe: program_return
cc: {0: any, 1: any, 2: any, 3: any}
changes: [psw, registers, controls, tables]
signals: [unstacking, asn, secondary-authority, instance, space-switch]
exceptions:
  - {pic: 0x13, ending: suppressed, when: 'DAT or ASN translation is off, or the mode is secondary or home'}
  - {pic: 0x34, ending: nullified, when: 'the entry or its header suppresses unstacking'}
  - {pic: 0x06, ending: completed, when: 'the new PSW is invalid'}
restricted: [always]
instructions:
  PR: {opcode: 0101, format: E, facility: base, operands: []}
examples:
  - {insn: PR, given: {psw: 0x0400000180000000, c1: 0x20, c13: 0x20, c15: 0x40130},
     memory: {0x40020: 1111111122222222, 0x40098: 0400000080000000, 0x400A8: 0000000300000004, 0x400B8: 0000000000021000, 0x40130: 0C},
     then: {ia: 0x21000, c15: 0x40008, r2: 0x1111111122222222, psw: 0x0400000080000000}}
