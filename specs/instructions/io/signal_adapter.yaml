name: SIGNAL ADAPTER
operation: unmodelled
rule: >-
  It signals a queued-I/O adapter.
privileged: true
system: true
covers: exceptions only
allowances: [optional-instruction]
exceptions:
  - {pic: 0x01, ending: suppressed, when: 'the machine lacks it'}
restricted: [always]
instructions:
  SIGA: {opcode: B274, format: S, facility: base, operands: [S2 in address]}
examples:
  - {insn: SIGA, then: {pic: 2}}
