name: STORE PREFIX
operation: store_prefix
rule: >-
  The prefix is stored.
privileged: true
system: true
recipe: prefixed
restricted: [always]
instructions:
  STPX: {opcode: B211, format: S, facility: base, operands: [S2 out mem x32 aligned]}
examples:
  - {insn: STPX, out: [0]}
