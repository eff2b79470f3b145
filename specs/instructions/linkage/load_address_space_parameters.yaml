name: LOAD ADDRESS SPACE PARAMETERS
operation: load_address_space_parameters
rule: >-
  The operand gives the key mask, the secondary ASN, the authorization index and the primary ASN; with reuse, the
  instances too. Bits 61-63 of the second address force translation, use that index, and skip authorization.
privileged: true
system: true
recipe: space_parameters
cc: {0: loaded, 1: the primary is not available, 2: the secondary is not, 3: a space-switch event is asked for}
changes: [controls]
exceptions:
  - {pic: 0x13, ending: suppressed, when: 'ASN translation is off'}
restricted: [always]
instructions:
  LASP: {opcode: E500, format: SSE, facility: base, operands: [S1 in mem x64 aligned, S2 in address]}
examples:
  - {insn: LASP, in: [0x1234000500070005, 2], given: {c4: 5, c14: 0x80000}, cc: 0, then: {c3: 0x12340005, c4: 0x70005}}
