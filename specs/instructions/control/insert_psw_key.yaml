name: INSERT PSW KEY
operation: insert_psw_key
rule: >-
  The PSW key goes in bits 56-59 of register 2, and zeros in bits 60-63.
system: true
recipe: semiprivileged
exceptions:
  - {pic: 0x02, ending: suppressed, when: 'in the problem state the extraction-authority control is off'}
restricted: [always]
instructions:
  IPK: {opcode: B20B, format: S, facility: base, operands: [GR2 out gr x8]}
examples:
  - {insn: IPK, given: {psw: 0x0050000180000000}, out: [0x50]}
