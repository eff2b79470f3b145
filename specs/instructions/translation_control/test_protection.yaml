name: TEST PROTECTION
operation: test_protection
rule: >-
  The first address is tested for access with the key in bits 56-59 of the second.
privileged: true
system: true
recipe: protection_test
cc: {0: may fetch and store, 1: may only fetch, 2: may do neither, 3: no translation}
restricted: [always]
instructions:
  TPROT: {opcode: E501, format: SSE, facility: base, operands: [S1 in address, S2 in address]}
examples:
  - {insn: TPROT, in: [0x30000, 0x10], cc: 1}
  - {insn: TPROT, in: [0x30000, 0], cc: 0}
