name: START INTERPRETIVE EXECUTION
operation: unmodelled
rule: >-
  It runs a guest.
privileged: true
system: true
covers: exceptions only
allowances: [optional-instruction]
exceptions:
  - {pic: 0x01, ending: suppressed, when: 'the machine lacks it'}
restricted: [always]
instructions:
  SIE: {opcode: B214, format: S, facility: base, operands: [S2 in address]}
examples:
  - {insn: SIE, then: {pic: 2}}
