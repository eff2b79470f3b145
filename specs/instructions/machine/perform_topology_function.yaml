name: PERFORM TOPOLOGY FUNCTION
operation: unmodelled
rule: >-
  It asks for a polarization, or for news of a change.
privileged: true
system: true
covers: exceptions only
restricted: [always]
instructions:
  PTF: {opcode: B9A2, format: RRE, facility: topology, operands: [R1 in gr x64]}
examples:
  - {insn: PTF, then: {pic: 2}}
