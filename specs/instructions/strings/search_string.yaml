name: SEARCH STRING and SEARCH STRING UNICODE
operation: search_string
rule: >-
  The characters from R2 up to the address in R1 are searched for the one in register 0. If it is found, R1 gets
  its address. At least 256 bytes are searched at a time.
recipe: search_string
resumes: cc-3
cc: {1: found, 2: not found, 3: stopped before the end}
allowances: [cpu-determined-amount]
restricted: [constrained]
instructions:
  SRST:  {opcode: B25E, format: RRE, facility: base,
          operands: [R1 inout gr x64, (R2) in mem x8*R1 advances, GR0 in gr x32 invalid=0xFFFFFF00]}
  SRSTU: {opcode: B9BE, format: RRE, facility: etf-3,
          operands: [R1 inout gr x64, (R2) in mem x16*R1 advances, GR0 in gr x32 invalid=0xFFFF0000]}
examples:
  - {insn: SRST, in: [0, 0xC1C2C3, 0xC2], address: 0x30000, cc: 1, then: {r2: 0x30001}}
