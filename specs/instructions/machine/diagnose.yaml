name: DIAGNOSE
operation: unmodelled
rule: >-
  What it does depends on the model.
privileged: true
system: true
covers: exceptions only
restricted: [always]
instructions:
  DIAG: {opcode: 83, format: RS-a, facility: base, operands: [R1 in gr x64, R3 in gr x64, S2 in address]}
examples:
  - {insn: DIAG, then: {pic: 2}}
