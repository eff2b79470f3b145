name: EXTRACT AND SET EXTENDED AUTHORITY
operation: extract_and_set_extended_authority
rule: >-
  The extended authorization index goes in bits 32-47 of the register, and is replaced by bits 48-63.
privileged: true
system: true
changes: [controls]
restricted: [always]
instructions:
  ESEA: {opcode: B99D, format: RRE, facility: zarch, operands: [R1 inout gr x32]}
examples:
  - {insn: ESEA, in: [0x11112222], given: {c8: 0x33330000}, out: [0x33332222], then: {c8: 0x22220000}}
