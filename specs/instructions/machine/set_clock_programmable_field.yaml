name: SET CLOCK PROGRAMMABLE FIELD
operation: set_clock_programmable_field
rule: >-
  Bits 48-63 of register 0 become the last two bytes that STCKE stores.
privileged: true
system: true
recipe: programmable_field
allowances: [clock]
exceptions:
  - {pic: 0x06, ending: suppressed, when: 'bits 32-47 are not zero'}
restricted: [always]
instructions:
  SCKPF: {opcode: 0107, format: E, facility: base, operands: [GR0 in gr x32]}
examples:
  - {insn: SCKPF, in: [0x10000], then: {pic: 6}}
