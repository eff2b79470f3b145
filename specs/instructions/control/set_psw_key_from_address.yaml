name: SET PSW KEY FROM ADDRESS
operation: set_psw_key_from_address
rule: >-
  Bits 56-59 of the address become the PSW key.
system: true
recipe: semiprivileged
changes: [psw]
exceptions:
  - {pic: 0x02, ending: suppressed, when: 'in the problem state the PSW-key mask lacks the key'}
restricted: [always]
instructions:
  SPKA: {opcode: B20A, format: S, facility: base, operands: [S2 in address]}
examples:
  - {insn: SPKA, in: [0x135], given: {psw: 0x0000000180000000}, then: {psw: 0x0030000180000000}}
