name: PURGE TLB or ALB
operation: purge_tlb
rule: >-
  No translation, or no access-list entry, that was buffered is used again.
privileged: true
system: true
restricted: [always]
instructions:
  PTLB: {opcode: B20D, format: S, facility: base, recipe: purge, operands: []}
  PALB: {opcode: B248, format: RRE, facility: base, recipe: list_purge, operation: no_operation, operands: []}
examples:
  - {insn: PTLB, then: {ia: 0x20004}}
  - {insn: PTLB, given: {psw: 0x0001000180000000}, then: {pic: 2}}
