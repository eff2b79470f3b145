name: LOAD PROGRAM PARAMETER
operation: fetch_only
rule: >-
  The doubleword is kept for CPU measurement.
privileged: true
system: true
restricted: [always]
instructions:
  LPP: {opcode: B280, format: S, facility: program-params, operands: [S2 in mem x64]}
examples:
  - {insn: LPP, in: [1], then: {ia: 0x20004}}
