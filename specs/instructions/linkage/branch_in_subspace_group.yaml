name: BRANCH IN SUBSPACE GROUP
operation: branch_in_subspace_group
rule: >-
  It branches to R2 in the space that access register R2 names: 0 the base, 1 the last subspace, or one of the
  access list. That space becomes primary and secondary, and the DUCT records it.
system: true
recipe: subspace_branch
changes: [psw, controls, tables]
exceptions:
  - {pic: 0x13, ending: suppressed,
     when: 'DAT is off, the mode is secondary or home, or either space is not of the group'}
restricted: [always]
instructions:
  BSG: {opcode: B258, format: RRE, facility: base, operands: [R1 out gr x64, R2 in gr x64]}
examples:
  - {insn: BSG, in: [0x21000], given: {psw: 0x0400000180000000, c1: 0x20, c2: 0x40000, c5: 0x41000},
     memory: {0x40000: 00041000, 0x4100F: 20}, out: [0x20004], then: {ia: 0x21000, c7: 0x20}}
