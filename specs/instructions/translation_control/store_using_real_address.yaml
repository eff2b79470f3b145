name: STORE USING REAL ADDRESS
operation: store_using_real_address
rule: >-
  The register is stored without translation. It has a program event of its own, whatever the range.
privileged: true
system: true
recipe: real_operand
restricted: [always]
instructions:
  STURA: {opcode: B246, format: RRE, facility: base, operands: [R1 in gr x32, (R2) out mem x32 aligned real]}
  STURG: {opcode: B925, format: RRE, facility: zarch, operands: [R1 in gr x64, (R2) out mem x64 aligned real]}
examples:
  - {insn: STURA, in: [0x12345678], out: [0x12345678]}
