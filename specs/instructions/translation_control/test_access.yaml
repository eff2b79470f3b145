name: TEST ACCESS
operation: test_access
rule: >-
  The ALET in access register R1 is tested with the extended authorization index in bits 32-47 of R2.
system: true
recipe: access_test
cc: {0: the ALET is 0, 1: in the list of the dispatchable unit, 2: in that of the primary space, 3: 1 or unusable}
restricted: [always]
instructions:
  TAR: {opcode: B24C, format: RRE, facility: base, operands: [R1 in ar x32, R2 in gr x16@32]}
examples:
  - {insn: TAR, in: [0, 0], cc: 0}
  - {insn: TAR, in: [1, 0], cc: 3}
