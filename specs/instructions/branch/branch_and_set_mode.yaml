name: BRANCH AND SET MODE
operation: branch_and_set_mode
rule: >-
  Unless R1 is zero, its register records the mode: bit 63 becomes one in the 64-bit mode, and otherwise bit
  32 becomes PSW bit 32. Unless R2 is zero, its register gives the target and the new mode: 64-bit if bit 63
  is one, which is then taken as zero, else 31-bit if bit 32 is one, else 24-bit.
changes: [addressing-mode]
restricted: [constrained]
instructions:
  BSM: {opcode: 0B, format: RR, facility: base, operands: [R1 out gr u64, R2 in target modal]}
examples:
  - {insn: BSM, given: {r2: 0x10, r4: 0x7F021000}, out: [0x11], then: {ia: 0x21000, psw: 0x0001000000000000}}
  - {insn: BSM, mode: 24, fields: {R2: 0}, given: {r2: -1}, out: [0xFFFFFFFF7FFFFFFF], then: {ia: 0x20002}}
