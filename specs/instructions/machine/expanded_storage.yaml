name: PAGE IN or OUT
operation: unmodelled
rule: >-
  A page is moved from or to expanded storage.
privileged: true
system: true
covers: exceptions only
allowances: [optional-instruction]
exceptions:
  - {pic: 0x01, ending: suppressed, when: 'the machine lacks it'}
restricted: [always]
instructions:
  PGIN:  {opcode: B22E, format: RRE, facility: base, operands: [R1 in gr x64, R2 in gr x64]}
  PGOUT: {opcode: B22F, format: RRE, facility: base, operands: [R1 in gr x64, R2 in gr x64]}
examples:
  - {insn: PGIN, then: {pic: 2}}
