name: LOAD USING REAL ADDRESS
operation: load_using_real_address
rule: >-
  The operand is fetched without translation.
privileged: true
system: true
recipe: real_operand
restricted: [always]
instructions:
  LURA:  {opcode: B24B, format: RRE, facility: base, operands: [R1 out gr x32, (R2) in mem x32 aligned real]}
  LURAG: {opcode: B905, format: RRE, facility: zarch, operands: [R1 out gr x64, (R2) in mem x64 aligned real]}
examples:
  - {insn: LURA, in: [0x12345678], out: [0x12345678]}
