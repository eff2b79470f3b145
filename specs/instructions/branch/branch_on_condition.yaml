name: BRANCH ON CONDITION
operation: branch_on_condition
rule: >-
  The branch is taken if the mask has the bit for the condition code: 8, 4, 2, 1 for codes 0 to 3. Register 0
  as the target means no branch.
reads: [cc]
hosts: [instruction-fetch, serialization]
restricted: [constrained]
instructions:
  BCR:  {opcode: 07, format: RR, facility: base, operands: [M1 in field u4, R2 in target],
         races: {two-cpus: serialize, two-cpus-fast: serialize_fast}}
  BC:   {opcode: 47, format: RX-b, facility: base, operands: [M1 in field u4, S2 in target]}
  BRC:  {opcode: A74, format: RI-c, facility: base, operands: [M1 in field u4, RI2 in target], restricted: [backward]}
  BRCL: {opcode: C04, format: RIL-c, facility: n3, operands: [M1 in field u4, RI2 in target], restricted: [backward]}
examples:
  - {insn: BRC, in: [12, 0x21000], given: {cc: 1}, then: {ia: 0x21000}}
  - {insn: BC, in: [12, 0x21000], given: {cc: 2}, then: {ia: 0x20004}}
  - {insn: BCR, fields: {M1: 15, R2: 0}, then: {ia: 0x20002}}
