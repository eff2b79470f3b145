name: CLEAR, HALT, RESUME or CANCEL SUBCHANNEL
operation: subchannel_function
rule: >-
  Register 1 names the subchannel.
privileged: true
system: true
recipe: subchannel
cc: {3: no such subchannel}
exceptions:
  - {pic: 0x15, ending: suppressed, when: 'bits 32-47 of register 1 are not 0001'}
covers: no device
restricted: [always]
instructions:
  CSCH: {opcode: B230, format: S, facility: base, operands: [GR1 in gr x32]}
  HSCH: {opcode: B231, format: S, facility: base, operands: [GR1 in gr x32]}
  RSCH: {opcode: B238, format: S, facility: base, operands: [GR1 in gr x32]}
  XSCH: {opcode: B276, format: S, facility: base, operands: [GR1 in gr x32]}
examples:
  - {insn: CSCH, in: [0x1FFFF], cc: 3}
  - {insn: HSCH, in: [0xFFFF], then: {pic: 0x15}}
