# Input errors in Korean. A key is the English as the source writes it, with {} for each value that is put in.
# In the Korean, {1} is the first value as it stands, and {1*} is a value that holds our own words, which are
# looked up here too. Every value must be used.

places:
  "line {}": "{1}행"
  "line {}, column {}": "{1}행 {2}열"
  "sheet {}": "시트 {1}"
  "sheet {}, cell {}": "시트 {1}, 셀 {2}"
  "sheet {}, row {}": "시트 {1}, {2}행"
  "{}, line {}": "{1}, {2}행"
  "{}, line {}, column {}": "{1}, {2}행 {3}열"
  "{}, sheet {}, cell {}": "{1}, 시트 {2}, 셀 {3}"
  "{}, sheet {}, row {}": "{1}, 시트 {2}, {3}행"
  "{}, DATA row {}": "{1}, DATA {2}행"
  "member {}": "부재 {1}"
  "node {}": "절점 {1}"
  "element {}": "요소 {1}"
  "element {}, station {}": "요소 {1}, 위치 {2}"
  "station {}": "위치 {1}"

subjects:
  "member {}": "부재 {1}"
  "rule {}": "규정 {1}"

# What may follow any message.
endings:
  "; did you mean '{}'?": ". 혹시 '{1}'입니까?"
  "; indent with spaces, not tabs": ". 들여쓰기는 탭 대신 공백으로 하십시오"
  "({} from line {})": " ({2}행부터 {1*})"
  "; YAML reads # as a comment, so write bars such as '#3@16' in quotes": ". YAML에서 #은 주석이므로 '#3@16' 같은 철근 표기는 따옴표로 묶으십시오"
  "; YAML reads a backslash between double quotes as an escape; put a path in single quotes, or write / for \\": ". YAML은 큰따옴표 안의 역슬래시를 특수 문자로 읽습니다. 경로를 작은따옴표로 묶거나 \\ 대신 /를 쓰십시오"
  "; write / for each \\ of a path": ". 경로에는 \\ 대신 /를 쓰십시오"
  "; close it if it is open in another program": ". 다른 프로그램에서 열려 있으면 닫으십시오"
  ", or start the sheet's name with # to leave it out": ". 이 시트를 제외하려면 시트 이름 앞에 #을 붙이십시오"
  "; it is also at {}": ". 중복된 위치: {1*}"
  "; give each row its own `section`": ". 행마다 `section`을 다르게 입력하십시오"
  "; what stands in its brackets is no known unit, section or load case": ". 괄호 안의 내용을 단위, 단면, 하중 케이스 어느 것으로도 읽을 수 없습니다"
  "; start the header with # to leave the column out": ". 이 열을 제외하려면 머리글 앞에 #을 붙이십시오"
  "; if it is in another unit, write the unit after the number": ". 다른 단위의 값이면 숫자 뒤에 단위를 쓰십시오"
  "; write its unit, as in D10@200mm or #3@8in": ". D10@200mm, #3@8in처럼 단위를 쓰십시오"
  "(in '{}')": " (식: '{1}')"

# Words that stand inside messages.
phrases:
  "edition": 설계기준
  "pack": 규칙 팩
  "top": 상부
  "bottom": 하부
  "upper": 위쪽
  "lower": 아래쪽
  "stem": 전면벽
  "heel": 뒷굽
  "toe": 앞굽
  "base": 저판
  "node": 절점
  "point": 절점
  "material": 재료
  "section": 단면
  "thickness": 두께
  "storey": 층
  "element": 요소
  "line": 선 요소
  "area": 면 요소
  "no forces": 없음
  "a point's name, X and Y": 절점의 이름, X, Y
  "beside soft-metric sizes it may be the bar of 71 mm2 or that of 819 mm2; write #3 or #32": "미터 환산 호칭과 함께 쓰면 단면적이 71 mm2인지 819 mm2인지 알 수 없습니다. #3 또는 #32로 쓰십시오"
  "key": 활동방지벽
  "a leg is joined where it reaches the centre line of another": 벽은 다른 벽의 중심선에 닿아야 연결됩니다
  "give `water_height`, the water table's height above the underside of the base": "기초 밑면에서 지하수위까지의 높이 `water_height`를 입력하십시오"
  "no unit": 단위 없는 값
  "a pure number": 무차원 값
  "a unit like {}": "{1} 같은 단위"
  "in {} rows": "({1}열 배치)"
  "'{}' or '{}'": "'{1}' 또는 '{2}'"
  "the member or element": 부재 또는 요소
  "the storey": 층
  "the load case or combination": 하중 케이스 또는 하중조합
  "is '{}' a load case or a combination?": "'{1}'이(가) 하중 케이스인지 하중조합인지 알 수 없습니다."
  "which load is '{}', whose design type is {}?": "설계 유형이 {2}인 '{1}'이(가) 어떤 하중인지 알 수 없습니다."
  "leave `section` out": "`section`을 지우십시오"
  "expected the text that MIDAS Gen (.mgt) or ETABS (.e2k) writes with File > Export": "MIDAS Gen(.mgt)이나 ETABS(.e2k)에서 File > Export로 내보낸 텍스트 파일이어야 합니다"
  "a section's name, material and shape": 단면의 이름, 재료, 형상
  "a line's name, type, two points and number of storeys": 선 요소의 이름, 종류, 두 절점, 층수
  "an area's name, type and number of points": 면 요소의 이름, 종류, 절점 수
  "{} points": "절점 {1}개"
  "the storey of each point": 각 절점의 층
  "a line's name, storey and section": 선 요소의 이름, 층, 단면
  "an area's name and storey": 면 요소의 이름과 층
  "a point's name and storey": 절점의 이름과 층
  "a material's number, type and name": 재료의 번호, 종류, 이름
  "a section's number, type and name": 단면의 번호, 종류, 이름
  "a section's offset, flags, shape and size": 단면의 편심, 옵션, 형상, 치수
  "a storey's name and level": 층의 이름과 레벨
  "an element's number, type, material, section and nodes": 요소의 번호, 종류, 재료, 단면, 절점
  "an element's number, type, material, section, nodes and angle": 요소의 번호, 종류, 재료, 단면, 절점, 각도
  "an element's number, type, material, thickness and nodes": 요소의 번호, 종류, 재료, 두께, 절점
  "nodes and their restraints": 절점과 구속 조건
  "a unit of force and a unit of length": 힘의 단위와 길이의 단위
  "12-4-D25 (total, rows, size) or 12-D25": "12-4-D25(총 개수, 열 수, 규격) 또는 12-D25"
  "4-D22, or 4+2-D22 for two layers": "4-D22, 2단 배근은 4+2-D22"
  "what {}() takes": "{1}()의 인수"
  "an exponent": 지수
  "the {} that the solver reads": "해석에 쓰이는 {1}"
  "its by_unit": by_unit
  "its unit": 선언한 단위
  "a load factor": 하중계수

# What Python, pydantic, the YAML parser and the operating system say.
libraries:
  "No such file or directory": 파일이나 폴더가 없습니다
  "Permission denied": 접근 권한이 없습니다
  "File is not a zip file": 압축 형식이 올바르지 않음
  "Is a directory": 파일이 아니라 폴더입니다
  "No space left on device": 저장 공간이 부족합니다
  "input should be greater than {}": "{1}보다 커야 합니다"
  "input should be greater than or equal to {}": "{1} 이상이어야 합니다"
  "input should be less than {}": "{1}보다 작아야 합니다"
  "input should be less than or equal to {}": "{1} 이하여야 합니다"
  "input should be a finite number": 유한한 숫자여야 합니다
  "input should be a valid number": 숫자를 입력하십시오
  "input should be a valid integer": 정수를 입력하십시오
  "input should be a valid integer, got a number with a fractional part": 소수가 아닌 정수를 입력하십시오
  "input should be a valid boolean": true 또는 false를 입력하십시오
  "list should have at least {} after validation, not {}": "목록의 항목이 부족합니다(최소 {1*}, 입력 {2}개)"
  "list should have at most {} after validation, not {}": "목록의 항목이 너무 많습니다(최대 {1*}, 입력 {2}개)"
  "tuple should have at least {} after validation, not {}": "목록의 항목이 부족합니다(최소 {1*}, 입력 {2}개)"
  "tuple should have at most {} after validation, not {}": "목록의 항목이 너무 많습니다(최대 {1*}, 입력 {2}개)"
  "string should have at least {}": "글자 수가 부족합니다(최소 {1*})"
  "string should have at most {}": "글자 수가 너무 많습니다(최대 {1*})"
  "1 item": 1개
  "2 items": 2개
  "1 character": 1자
  "keys should be strings": 키는 문자여야 합니다
  "did not find expected ',' or '{}'": "',' 또는 '{1}'이(가) 빠졌습니다"
  "did not find expected key": 키가 올 자리에 키가 없습니다
  "did not find expected node content": 값이 올 자리에 값이 없습니다
  "did not find expected '-' indicator": 목록 항목 앞의 '-'가 빠졌습니다
  "could not find expected ':'": 키 뒤의 ':'이 빠졌습니다
  "mapping values are not allowed in this context": 이 자리에는 ':'을 쓸 수 없습니다
  "found character that cannot start any token": 값의 첫 글자로 쓸 수 없는 문자가 있습니다
  "found a tab character that violates indentation": 들여쓰기에 탭 문자가 있습니다
  "found unexpected end of stream": 값이 끝나기 전에 파일이 끝납니다
  "found unknown escape character": 역슬래시 뒤의 문자를 읽을 수 없습니다
  "did not find expected hexdecimal number": 역슬래시 뒤의 문자를 읽을 수 없습니다
  "while parsing a flow mapping": 중괄호를 읽는 중
  "while parsing a flow sequence": 대괄호를 읽는 중
  "while parsing a block mapping": 키와 값을 읽는 중
  "while parsing a block collection": 목록을 읽는 중
  "while scanning a quoted scalar": 따옴표 안을 읽는 중
  "while scanning a simple key": 키를 읽는 중
  "Expecting value": 값이 빠졌습니다
  "Expecting '{}' delimiter": "구분자 '{1}'이(가) 빠졌습니다"
  "Expecting property name enclosed in double quotes": 큰따옴표로 묶은 키가 와야 합니다

messages:
  # Commands and arguments
  "pass the force tables to load_project when the project is already loaded": 이미 읽은 프로젝트에는 부재력 표를 추가할 수 없습니다. load_project에 전달하십시오
  "pass the model to load_project when the project is already loaded": 이미 읽은 프로젝트에는 해석 모델을 추가할 수 없습니다. load_project에 전달하십시오
  "pass the packs to load_edition when the edition is an object": 설계기준을 객체로 전달할 때에는 규칙 팩을 load_edition에 전달하십시오
  "no edition is named; set `edition` or pass --edition: {}": "설계기준이 지정되지 않았습니다. `edition` 또는 --edition으로 지정하십시오: {1}"
  "the project has no member '{}'{}": "프로젝트에 부재 '{1}'이(가) 없습니다{2}"
  "expected one of {}, not '{}'{}": "'{2}'은(는) 쓸 수 없습니다. 다음 중 하나를 입력하십시오: {1}{3}"
  "expected one of {}{}": "다음 중 하나를 입력하십시오: {1}{2}"
  "{}: expected one of {}{}": "{1*}. 다음 중 하나를 입력하십시오: {2}{3}"
  "unknown option; {} has {}{}": "알 수 없는 옵션입니다. {1}의 옵션: {2}{3}"
  "a {} has no check '{}'{} The subjects are {}": "{1} 부재에는 검토 항목 '{2}'이(가) 없습니다{3*} 묶어서 면제할 수 있는 분야: {4}"
  "expected NAME=VALUE, not '{}'": "'{1}'은(는) 이름=값 형식이 아닙니다"
  "'{}' is given twice": "'{1}'이(가) 두 번 지정되었습니다"
  "name a file for the {}, with -o": "{1} 파일의 이름을 -o로 지정하십시오"
  "cannot write to standard output: it is closed": 표준 출력이 닫혀 있어 쓸 수 없습니다
  "cannot write to standard output: {}": "표준 출력에 쓸 수 없습니다: {1*}"
  "a comparison needs two or more editions (--edition A --edition B) or choices of an option (--option NAME=FIRST,SECOND)": "비교하려면 설계기준(--edition A --edition B)이나 옵션 값(--option 이름=값1,값2)을 둘 이상 지정하십시오"
  "the language must be one of {}, not '{}'": "언어 '{2}'은(는) 지원하지 않습니다. 다음 중 하나를 지정하십시오: {1}"
  "the detail must be sheet, full or summary, not '{}'": "상세 수준 '{1}'은(는) 없습니다. sheet, full, summary 중 하나를 지정하십시오"
  "the format must be one of {}, not '{}'": "형식 '{2}'은(는) 지원하지 않습니다. 다음 중 하나를 지정하십시오: {1}"
  "the format must be one of {}, not '{}'; name it with --format": "형식 '{2}'은(는) 지원하지 않습니다. --format으로 다음 중 하나를 지정하십시오: {1}"
  "cannot tell the format of '{}'; end it in one of {}, or pass --format": "'{1}'의 형식을 알 수 없습니다. 확장자를 {2} 중 하나로 하거나 --format을 지정하십시오"
  "a force table is listed as {}, not as '{}'": "부재력 표는 '{2}' 형식으로 출력할 수 없습니다. 가능한 형식: {1}"
  "PDF needs the `pdf` extra: run pip install \".[pdf]\" in the rcrules folder, or pip install typst pylopdf-fonts-ko pypdf": "PDF를 만들려면 `pdf` 추가 패키지가 필요합니다. rcrules 폴더에서 pip install \".[pdf]\"를 실행하거나 pip install typst pylopdf-fonts-ko pypdf를 실행하십시오"
  "the PDF could not be typeset: {}": "PDF를 조판하지 못했습니다: {1}"
  "it is cut short, or too large": 중간에 잘렸거나 너무 큽니다
  "there is no such folder of templates": 템플릿 폴더가 없습니다
  "the template fails: {}": "템플릿에 오류가 있습니다: {1}"
  "the result has more rows than a sheet holds; write CSV instead": 결과가 시트의 최대 행 수를 넘습니다. CSV로 출력하십시오
  "this file exists already; give another name": 같은 이름의 파일이 이미 있습니다. 다른 이름을 지정하십시오
  "a model starts a workbook of schedules; end the name in .xlsx": 해석 모델로는 부재 일람표 통합 문서를 만듭니다. 확장자를 .xlsx로 하십시오
  "end the name in .yaml for a project file, or in .xlsx for a workbook": 확장자를 프로젝트 파일은 .yaml, 통합 문서는 .xlsx로 하십시오
  "the model has no concrete beams or columns": 해석 모델에 콘크리트 보나 기둥이 없습니다
  "give the section '{}' a name of its own, with no comma": "단면 '{1}'에 쉼표가 없고 다른 단면과 겹치지 않는 이름을 붙이십시오"

  # Files
  "this is not text in UTF-8, UTF-16 or CP949, and its encoding cannot be told; save it as UTF-8": UTF-8, UTF-16, CP949 텍스트가 아니어서 인코딩을 알 수 없습니다. UTF-8로 저장하십시오
  "the byte 0x{} does not fit the file's encoding, {}; type the line again, and save it as UTF-8": "바이트 0x{1}이(가) 파일의 인코딩({2})에 맞지 않습니다. 이 행을 다시 입력하고 UTF-8로 저장하십시오"
  "{}type the line again, and save it as UTF-8": "{1}이 행을 다시 입력하고 UTF-8로 저장하십시오"
  "values are nested more than {} deep": "값이 {1}단계보다 깊게 중첩되어 있습니다"
  "the file holds more than {} values, with any aliases expanded; split it": "별칭을 펼친 값의 수가 {1}개를 넘습니다. 파일을 나누십시오"
  "the file is larger than {} bytes": "파일이 {1}바이트보다 큽니다"
  "the file holds a control character; save it as plain text": 파일에 제어 문자가 있습니다. 일반 텍스트로 저장하십시오
  "this is not valid YAML: {}": "YAML 문법 오류입니다: {1*}"
  "YAML reads a backslash between double quotes as an escape; put a path in single quotes, or write / for \\": "YAML은 큰따옴표 안의 역슬래시를 특수 문자로 읽습니다. 경로를 작은따옴표로 묶거나 \\ 대신 /를 쓰십시오"
  "a key is repeated": 키가 중복됩니다
  "this is not valid JSON: {}{}": "JSON 문법 오류입니다: {1*}{2}"
  "this is not JSON: {}": "JSON이 아닙니다: {1*}"
  "a second document starts here; remove the --- line": 여기서 두 번째 문서가 시작됩니다. --- 행을 지우십시오
  "YAML tags are not read; put text that starts with ! in quotes": YAML 태그는 읽지 않습니다. !로 시작하는 문자는 따옴표로 묶으십시오
  "no anchor &{} stands above; put text that starts with * in quotes": "위쪽에 앵커 &{1}이(가) 없습니다. *로 시작하는 문자는 따옴표로 묶으십시오"
  "aliases expand to more than {} values": "별칭을 펼치면 값이 {1}개를 넘습니다"
  "a key must be plain text": 키는 단순한 문자여야 합니다
  "the key '{}' is repeated; it is also on line {}": "키 '{1}'이(가) {2}행과 중복됩니다"
  "<< merges keys with values, as in <<: *anchor": "<<는 <<: *anchor처럼 키와 값을 합칠 때 씁니다"
  "this is not a file": 파일이 아닙니다
  "there is no such file": 파일이 없습니다
  "cannot read the file: {}": "파일을 읽을 수 없습니다: {1*}"
  "this is an input file; choose another name for the output": 입력 파일은 덮어쓸 수 없습니다. 출력 파일의 이름을 바꾸십시오
  "the folder does not exist": 폴더가 없습니다
  "cannot write the file: {}{}": "파일을 쓸 수 없습니다: {1*}{2}"
  "the formula has not been calculated; open the workbook in Excel and save it": 수식이 계산되지 않았습니다. Excel에서 통합 문서를 열고 다시 저장하십시오
  "the cell holds the error {}": "셀에 오류 값 {1}이(가) 있습니다"
  "the cell holds a date or time ({}); format it as text and type it again": "셀에 날짜나 시각({1})이 들어 있습니다. 셀 서식을 텍스트로 바꾸고 다시 입력하십시오"
  "the cell is empty; write 0 if it is zero": 셀이 비어 있습니다. 값이 0이면 0을 입력하십시오
  "the '{}' in '{}' may mark thousands or decimals; write {} or {}0": "'{2}'의 '{1}'이(가) 천 단위 구분인지 소수점인지 알 수 없습니다. {3} 또는 {4}0으로 쓰십시오"
  "this is an old .xls workbook, or it has a password; save it as .xlsx without one, or as .csv": 이전 형식(.xls)이거나 암호가 걸린 통합 문서입니다. 암호 없는 .xlsx나 .csv로 저장하십시오
  "this is not an XLSX workbook; if document security (DRM) locks it, save an unlocked copy": XLSX 통합 문서가 아닙니다. 문서 보안(DRM)이 걸려 있으면 해제한 사본을 저장하십시오
  "a quote (\") is not closed, or a cell is far too long": 따옴표(")가 닫히지 않았거나 셀의 내용이 너무 깁니다
  "the table has more than {} rows; split it": "표가 {1}행을 넘습니다. 표를 나누십시오"
  "the sheet spans more than {} cells; delete what lies outside the table": "시트의 사용 범위가 {1}셀을 넘습니다. 표 밖의 내용을 지우십시오"
  "a row has no end": 끝나지 않은 행이 있습니다
  "a cell has no address": 주소가 없는 셀이 있습니다
  "the workbook unpacks to more than {} bytes; use CSV": "통합 문서의 압축을 풀면 {1}바이트를 넘습니다. CSV를 사용하십시오"
  "this is not an XLSX workbook; save it as .xlsx or .csv": XLSX 통합 문서가 아닙니다. .xlsx나 .csv로 저장하십시오
  "the workbook is damaged ({}); open it in Excel and save it again": "통합 문서가 손상되었습니다({1*}). Excel에서 열고 다시 저장하십시오"
  "expected a PNG or JPEG image of at most 2 MB": 2 MB 이하의 PNG나 JPEG 이미지여야 합니다

  # Values and units
  "this key is required": 필수 입력 항목입니다
  "unknown key 'water_depth'; {}": "'water_depth'는 쓸 수 없는 키입니다. {1*}"
  "unknown key '{}': in its plane, this {} takes `{}`": "'{1}'은(는) 쓸 수 없는 키입니다. 이 {2} 부재의 면내 부재력은 `{3}`입니다"
  "unknown key '{}'{}": "'{1}'은(는) 알 수 없는 키입니다{2}"
  "expected keys with values, like {key: value}": "{key: value}처럼 키와 값으로 입력하십시오"
  "expected keys with values, like {cover: 40}": "{cover: 40}처럼 키와 값으로 입력하십시오"
  "expected keys with values, like {stress_block: parabolic}": "{stress_block: parabolic}처럼 키와 값으로 입력하십시오"
  "expected a list": 목록으로 입력하십시오
  "expected text": 문자를 입력하십시오
  "expected true or false": true 또는 false를 입력하십시오
  "expected a whole number": 정수를 입력하십시오
  "expected true or false, not '{}'": "'{1}'은(는) 쓸 수 없습니다. true 또는 false를 입력하십시오"
  "this is not plausible; if it is in another unit, write the unit": 통상적인 범위를 벗어납니다. 다른 단위의 값이면 단위를 쓰십시오
  "expected a number": 숫자를 입력하십시오
  "expected {}, not {}": "{2}은(는) 쓸 수 없습니다. 가능한 값: {1*}"
  "expected a number, not {}": "{1}은(는) 숫자가 아닙니다"
  "expected a whole number, not '{}'": "'{1}'은(는) 정수가 아닙니다"
  "'{}' is not a known unit; write it like mm, MPa, kN*m, tf/m2 or kip*ft": "'{1}'은(는) 알 수 없는 단위입니다. mm, MPa, kN*m, tf/m2, kip*ft처럼 쓰십시오"
  "'{}' is no proper fraction; write it like 1 1/2 in": "'{1}'은(는) 올바른 분수가 아닙니다. 1 1/2 in처럼 쓰십시오"
  "the comma in '{}' may mark thousands or decimals; write it without a comma": "'{1}'의 쉼표가 천 단위 구분인지 소수점인지 알 수 없습니다. 쉼표 없이 쓰십시오"
  "'{}' has a comma; write decimals with a point": "'{1}'에 쉼표가 있습니다. 소수점은 마침표로 쓰십시오"
  "'{}' has the wrong kind of unit; expected {}": "'{1}'의 단위가 맞지 않습니다. {2*}여야 합니다"
  "'{}' is the wrong kind of unit; expected a unit like {}": "단위 '{1}'은(는) 맞지 않습니다. {2} 같은 단위여야 합니다"
  "{} is not plausible: expected {} to {}{}": "{1}은(는) 통상적인 범위({2} ~ {3}{4})를 벗어납니다"
  "this is not plausible; if it is in another unit, write the unit after it": 통상적인 범위를 벗어납니다. 다른 단위의 값이면 숫자 뒤에 단위를 쓰십시오
  "this is not plausible; if it is in another unit, write the unit after the number": 통상적인 범위를 벗어납니다. 다른 단위의 값이면 숫자 뒤에 단위를 쓰십시오

  # Projects and members
  "expected a project, with keys such as `edition` and `members`": "`edition`, `members` 등의 키가 있는 프로젝트 파일이어야 합니다"
  "this release reads format {}, not {}; a later format needs a later rcrules": "이 버전은 파일 형식 {1}만 읽습니다. 형식 {2}에는 더 새로운 rcrules가 필요합니다"
  "expected a member, with keys such as `id` and `type`": "부재는 `id`, `type` 등의 키로 입력하십시오"
  "the project has no members": 프로젝트에 부재가 없습니다
  "there is no member '{}'{}": "부재 '{1}'이(가) 없습니다{2}"
  "there is no member '{}' to revise{}": "수정할 부재 '{1}'이(가) 없습니다{2}"
  "the project is not plain data: {}": "프로젝트에 단순한 데이터가 아닌 값이 있습니다: {1}"
  "the id '{}' is repeated": "부호 '{1}'이(가) 중복됩니다"
  "this key has no value; YAML reads # as a comment, so write bars such as '#3@16' in quotes": "값이 없습니다. YAML에서 #은 주석이므로 '#3@16' 같은 철근 표기는 따옴표로 묶으십시오"
  "expected check ids or subjects with their reasons, like {beam.cover: precast unit}": "{beam.cover: PC 부재}처럼 검토 항목이나 분야와 면제 사유를 입력하십시오"
  "expected a name, such as G1": G1과 같은 부호를 입력하십시오
  "expected a name, such as 3F": 3F와 같은 층 이름을 입력하십시오
  "`uniform` cannot be added to forces by load case; give one or the other": "`uniform`과 하중 케이스별 부재력은 함께 쓸 수 없습니다. 하나만 입력하십시오"
  "`fc` and `fck` are the same key; give one": "`fc`와 `fck`는 같은 키입니다. 하나만 입력하십시오"
  "unknown type '{}'{}": "'{1}'은(는) 알 수 없는 부재 종류입니다{2}"
  "expected sections by name, like {end: {top: 5-D22}, mid: {top: 3-D22}}": "{end: {top: 5-D22}, mid: {top: 3-D22}}처럼 단면을 이름별로 입력하십시오"
  "this key belongs to the member, not to a section": 이 키는 단면이 아니라 부재에 입력하십시오
  "this key belongs to the member": 이 키는 부재에 입력하십시오
  "expected labels of a force table, like [101, 102]": "[101, 102]처럼 부재력 표의 요소 번호를 입력하십시오"
  "the prefix of the {} bars means {}, but `{}` is {}": "철근 기호 {1}의 항복강도는 {2}인데 `{3}`는 {4}입니다"
  "this key is required, unless every bar's grade follows from its prefix or size": 모든 철근의 강도가 기호나 지름으로 정해지지 않으면 필수 입력 항목입니다
  "`{}` gives no strength for {}: each entry holds from its size upward": "`{1}`에 {2}의 강도가 없습니다. 각 항목은 그 지름 이상의 철근에 적용됩니다"
  "'{}' is a {}, which this key cannot name": "'{1}'은(는) {2} 부재이므로 이 키에 지정할 수 없습니다"
  "'{}' has no end section '{}': {}": "'{1}'에 단부 단면 '{2}'이(가) 없습니다. {3*}"
  "'{}' is not the size of a {}": "'{1}'은(는) {2} 부재의 치수가 아닙니다"
  "give either `{}` or `{}`, not both": "`{1}`, `{2}` 중 하나만 입력하십시오"
  "give either `{}` or `{}`": "`{1}`, `{2}` 중 하나를 입력하십시오"
  "'{}' must run upward, over at most {} elements": "범위 '{1}'은(는) 오름차순이고 요소 {2}개 이하여야 합니다"
  "expected a list from the top down, like [{height: 4000}, {height: 3500}]": "[{height: 4000}, {height: 3500}]처럼 위층부터 차례로 입력하십시오"
  "the name '{}' is used twice": "이름 '{1}'이(가) 중복됩니다"
  "this key describes the whole member, so all its {} must have the same": "부재 전체에 적용되는 키이므로 모든 `{1}`에서 값이 같아야 합니다"
  "list the {} from the top down, with none left out, not as {}": "`{1}`은(는) 위에서부터 빠짐없이 입력하십시오. 입력한 순서: {2}"
  "this type of member cannot have the role '{}': expected {}": "이 종류의 부재에는 역할 '{1}'을(를) 지정할 수 없습니다. 가능한 값: {2}"
  "category D always takes both directions at once; leave this key out": 내진설계범주 D는 항상 두 방향의 지진하중을 동시에 고려합니다. 이 키를 지우십시오

  # Loads
  "`{}` and `{}` are the same force; give one": "`{1}`, `{2}`은(는) 같은 부재력입니다. 하나만 입력하십시오"
  "give loads under each of the `{}`, and none to the member itself": "하중은 부재가 아니라 `{1}`의 각 항목에 입력하십시오"
  "{} has no `{}` row named '{}'; rows pair by name": "{1}의 `{2}`에 '{3}' 행이 없습니다. 행은 이름으로 짝을 짓습니다"
  "'{}' and '{}' are the same load case; give one": "'{1}', '{2}'은(는) 같은 하중 케이스입니다. 하나만 입력하십시오"
  "expected {}, or a direction such as Wx{}": "{1} 또는 Wx처럼 방향을 붙인 이름을 쓰십시오{2}"
  "unknown load case '{}': {}": "'{1}'은(는) 알 수 없는 하중 케이스입니다. {2*}"
  "unknown load case '{}': expected {}, or a direction such as Wx": "'{1}'은(는) 알 수 없는 하중 케이스입니다. {2} 또는 Wx처럼 방향을 붙인 이름을 쓰십시오"
  "unknown load case '{}': expected {}": "'{1}'은(는) 알 수 없는 하중 케이스입니다. 가능한 값: {2}"
  "a {} takes no uniform load; use `loads` or `factored`": "{1} 부재에는 등분포하중을 입력할 수 없습니다. `loads`나 `factored`를 쓰십시오"
  "expected a list, like [{name: LC1, M: 240, V: 40}]": "[{name: LC1, M: 240, V: 40}]처럼 목록으로 입력하십시오"
  "expected values by load case, like {}": "{1}처럼 하중 케이스별로 입력하십시오"
  "expected forces by name: any of {}": "부재력을 이름과 함께 입력하십시오: {1}"
  "unknown key '{}': a {} takes {}": "'{1}'은(는) 알 수 없는 키입니다. {2} 부재에 입력할 수 있는 부재력: {3*}"
  "{} is not a plausible load": "하중 {1}은(는) 통상적인 범위를 벗어납니다"
  "a strip needs `loads` or `factored`, like factored: [{name: U1, M: -60, V: 70}]": "설계대에는 `loads`나 `factored`가 필요합니다. 예: factored: [{name: U1, M: -60, V: 70}]"
  "a uniform load needs `span` and `support`, or `spans`": "등분포하중에는 `span`과 `support`, 또는 `spans`가 필요합니다"

  # Schedules
  "no schedule is found: expected a header row with `id` (or 부호) and a member's keys, such as b and h": "부재 일람표를 찾지 못했습니다. 부호(`id`)와 b, h 같은 항목이 있는 머리글 행이 필요합니다"
  "there is no sheet '{}'{}": "시트 '{1}'이(가) 없습니다{2}"
  "the sheet is hidden, and only it has {}; unhide it, or start its name with # to leave it out": "{1}은(는) 숨겨진 이 시트에만 있습니다. 숨기기를 취소하거나, 제외하려면 시트 이름 앞에 #을 붙이십시오"
  "a whole member stands in one cell; give each value a cell": 부재 하나의 값이 모두 한 셀에 들어 있습니다. 값마다 셀을 나누십시오
  "this row has no id": 이 행에 부호가 없습니다
  "the id is also that of a {}, at {}": "같은 부호의 {1} 부재가 있습니다. 위치: {2*}"
  "give a section in every row of this member, or in none": 이 부재의 단면 이름은 모든 행에 입력하거나 모두 비우십시오
  "a row has either a `combination` or a `case`, not both": "한 행에는 `combination`, `case` 중 하나만 입력하십시오"
  "a row has a `{}` or a `{}`, not both": "한 행에는 `{1}`, `{2}` 중 하나만 입력하십시오"
  "the id is repeated": 부호가 중복됩니다
  "this member already has a value for it, at {}": "이 부재에 이미 입력된 값입니다. 위치: {1*}"
  "this row looks like a member, but no header with `id` (or 부호) stands in the first {} rows; add one, or start the sheet's name with # to leave the sheet out": "부재로 보이는 행이지만 처음 {1}행 안에 부호(`id`) 머리글이 없습니다. 머리글을 넣거나, 시트를 제외하려면 시트 이름 앞에 #을 붙이십시오"
  "this header has no column `id` (or 부호) to name the members": "머리글에 부호(`id`) 열이 없습니다"
  "this row looks like a member, but stands above the header; move it below, or start it with #": "부재로 보이는 행이 머리글 위에 있습니다. 머리글 아래로 옮기거나 행 앞에 #을 붙이십시오"
  "a schedule with its members across may have at most {} rows": "부재를 가로로 나열한 일람표는 {1}행 이하여야 합니다"
  "a schedule may have at most {} rows": "부재 일람표는 {1}행 이하여야 합니다"
  "the member type is not given; add a column `type`": "부재 종류가 없습니다. `type` 열을 추가하십시오"
  "another column of this row gives the same key a different value": 이 행의 다른 열에 같은 항목이 다른 값으로 입력되어 있습니다
  "this column has values but no header": 이 열에는 값이 있으나 머리글이 없습니다
  "the unit '{}' in '{}' is not known; write it like mm, MPa, kN*m, tf*m or kip*ft": "'{2}'의 단위 '{1}'을(를) 알 수 없습니다. mm, MPa, kN*m, tf*m, kip*ft처럼 쓰십시오"
  "a {} has no key '{}'{}": "{1} 부재에는 '{2}' 항목이 없습니다{3}"
  "the sheet states the units {}, but a bare number here is in {}; write this column's unit in its header, in brackets": "시트에 적힌 단위는 {1}이지만 이 열의 숫자는 {2} 단위로 읽힙니다. 머리글의 괄호 안에 이 열의 단위를 쓰십시오"
  "'{}' is a date, which Excel makes of 4-22; write 4-D22, or format the column as text": "'{1}'은(는) Excel이 4-22 같은 입력을 날짜로 바꾼 값입니다. 4-D22처럼 쓰거나 열의 서식을 텍스트로 바꾸십시오"
  "give each waiver its reason, like service: checked by others; beam.cover: precast unit": "면제 항목마다 사유를 쓰십시오. 예: service: 별도 검토; beam.cover: PC 부재"

  # Force tables
  "the minor moment bends it along {}; `turned` swaps the axes": "약축 모멘트는 {1} 방향의 휨입니다. 축을 바꾸려면 `turned`를 쓰십시오"
  "the reactions {} are not added; give their resultant": "반력 {1}은(는) 합산하지 않습니다. 합력을 입력하십시오"
  "the member has load cases both in `loads` and in this table; give them in one": "이 부재의 하중 케이스가 `loads`와 이 표에 모두 있습니다. 한 곳에만 입력하십시오"
  "no force table is found: expected a header row with `member`, `combination` or `case`, and forces such as M and V; or element forces or reactions from ETABS, SAP2000 or MIDAS, with their headers": "부재력 표를 찾지 못했습니다. `member`, `combination` 또는 `case`와 M, V 등의 머리글이 있는 표이거나, ETABS, SAP2000, MIDAS에서 머리글과 함께 내보낸 부재력 또는 반력 표여야 합니다"
  "the force table has no rows below its header": 부재력 표의 머리글 아래에 행이 없습니다
  "this hidden sheet holds forces; show it, or start its name with # to leave it out": "숨겨진 시트에 부재력이 있습니다. 숨기기를 취소하거나, 제외하려면 시트 이름 앞에 #을 붙이십시오"
  "this force is not known, and the table ({}) lacks {}; restore its header": "알 수 없는 부재력 열이며, 표({1})에 {2} 열이 없습니다. 머리글을 원래대로 되돌리십시오"
  "the load case {} of {} is also at {}, {}; give one row for each case, or tell the rows apart by `section`": "{2*}의 하중 케이스 {1}이(가) {3}, {4*}에도 있습니다. 하중 케이스마다 한 행만 입력하거나 `section`으로 구분하십시오"
  "the load case {} has several steps, or a Max and a Min, which cannot be added to other cases; export combinations, or map it to `factored` or `skip` under `load_names`": "하중 케이스 {1}에는 여러 단계 또는 Max와 Min이 있어 다른 하중과 조합할 수 없습니다. 하중조합을 내보내거나 `load_names`에서 `factored` 또는 `skip`으로 지정하십시오"
  "other load cases of this member name a section; name one here too": 이 부재의 다른 하중 케이스에는 단면 이름이 있습니다. 여기에도 입력하십시오
  "{} has no row for the load case {}; is the table cut off or filtered?": "{1*}에 하중 케이스 {2}의 행이 없습니다. 표가 잘렸거나 필터가 적용되었는지 확인하십시오"
  "the table states no units; pass --force-units kN,m, or give `units` with the file under `forces`": "표에 단위가 없습니다. --force-units kN,m을 지정하거나 `forces`의 파일에 `units`를 입력하십시오"
  "expected a force and a length unit, as kN,m or tf,m or kip,in, not '{}'": "'{1}'은(는) 쓸 수 없습니다. kN,m 또는 tf,m 또는 kip,in처럼 힘과 길이의 단위를 입력하십시오"
  "this column repeats '{}'": "이 열은 '{1}' 열과 중복됩니다"
  "each `Part` column must be followed by the same forces": "각 `Part` 열 뒤에는 같은 부재력 열이 와야 합니다"
  "expected a unit like {}, not '{}'": "단위 '{2}'은(는) 맞지 않습니다. {1} 같은 단위여야 합니다"
  "the cell is empty; every row must name {}": "셀이 비어 있습니다. 모든 행에 {1*} 이름이 있어야 합니다"
  "expected I, 1/4, 2/4, 3/4, J, Top or Bottom, not '{}'": "위치 '{1}'을(를) 알 수 없습니다. I, 1/4, 2/4, 3/4, J, Top, Bottom 중 하나여야 합니다"
  "expected {}, or a load case: {}, or a direction such as Wx; not '{}'{}": "'{3}'은(는) 쓸 수 없습니다. {1}, 하중 케이스({2}) 또는 Wx처럼 방향을 붙인 이름을 쓰십시오{4}"
  "expected {}; not '{}'{}": "'{2}'은(는) 쓸 수 없습니다. 가능한 값: {1*}{3}"
  "'{}' is a response spectrum; map it to an earthquake case such as Ex": "'{1}'은(는) 응답스펙트럼입니다. Ex 같은 지진하중 케이스로 지정하십시오"
  "{} Say so in the project file, as load_names: {'{}': factored}, with factored, service, skip, or a load case such as D, L or Wx": "{1*} 프로젝트 파일에 load_names: {'{2}': factored}처럼 factored(계수하중), service(사용하중), skip(제외) 또는 D, L, Wx 같은 하중 케이스로 지정하십시오"
  "the row has more cells than the header; a name or number with a comma in it needs quotes": 이 행의 셀이 머리글보다 많습니다. 쉼표가 들어간 이름이나 숫자는 따옴표로 묶으십시오
  "there may be more faults further down": 아래쪽에 오류가 더 있을 수 있습니다
  "the row holds only '{}'; is the table cut off?": "이 행에는 '{1}'만 있습니다. 표가 잘렸는지 확인하십시오"
  "{} {} is not a plausible force": "부재력 {1} {2}은(는) 통상적인 범위를 벗어납니다"
  "unknown column '{}'": "'{1}'은(는) 알 수 없는 열입니다"
  "this column has numbers but no header": 이 열에는 숫자가 있으나 머리글이 없습니다
  "{}: expected {}, or a header that starts with # to leave it out": "{1*}. 가능한 머리글: {2}. 이 열을 제외하려면 머리글 앞에 #을 붙이십시오"
  "this row states the unit {}, but {} would be read in {}; give each force its unit in the header, as in M [kN*m]": "이 행에 적힌 단위는 {1}이지만 {2}은(는) {3} 단위로 읽힙니다. M [kN*m]처럼 머리글에 부재력마다 단위를 쓰십시오"
  "the row does not line up with its header; is the file cut off, or was it edited?": 행과 머리글의 열이 맞지 않습니다. 파일이 잘렸거나 편집되었는지 확인하십시오
  "this part of the table does not have the rows of its first part; is the file cut off?": 표의 이 부분이 첫 부분과 행이 다릅니다. 파일이 잘렸는지 확인하십시오
  "the file does not end with END TABLE DATA, so it may be cut off": 파일 끝에 END TABLE DATA가 없습니다. 파일이 잘렸을 수 있습니다
  "expected Key=Value, with each key once, not '{}'": "'{1}'을(를) 읽을 수 없습니다. Key=Value 형식이고 키가 중복되지 않아야 합니다"
  "the file states two sets of units; give each export a file of its own": 한 파일에 두 가지 단위계가 있습니다. 내보낸 결과마다 파일을 나누십시오
  "there is no section '{}': expected {}{}": "단면 '{1}'이(가) 없습니다. 가능한 값: {2}{3}"
  "the header of '{}' is not known; restore it{}": "'{1}'의 머리글을 알 수 없습니다. 원래대로 되돌리십시오{2}"
  "this looks like a row of forces, but no header stands above it; put one there{}": "부재력으로 보이는 행이지만 위에 머리글이 없습니다. 머리글을 넣으십시오{1}"
  "this header lacks a name that those of the other force tables have; restore it{}": "다른 부재력 표에 있는 열 이름이 이 머리글에는 없습니다. 원래대로 되돌리십시오{1}"

  # Analysis models
  "this is not a model that rcrules reads: {}": "rcrules가 읽을 수 있는 해석 모델이 아닙니다. {1*}"
  "the model has no beams or columns": 해석 모델에 보나 기둥이 없습니다
  "expected a line that starts with {}, not '{}'": "이 행은 '{2}'이(가) 아니라 {1}(으)로 시작해야 합니다"
  "a quote is not closed": 따옴표가 닫히지 않았습니다
  "the file ends without `$ END OF MODEL FILE`, so it may be cut off; export it again": "파일 끝에 `$ END OF MODEL FILE`이 없어 잘렸을 수 있습니다. 다시 내보내십시오"
  "there is no UNITS line under `$ CONTROLS`, so the units are unknown": "`$ CONTROLS`에 UNITS 행이 없어 단위를 알 수 없습니다"
  "expected storeys from the top, each with its HEIGHT, and then the base with its ELEV": 위층부터 각 층의 HEIGHT가 있고 마지막에 최하부의 ELEV가 있어야 합니다
  "storey {} is defined twice": "층 {1}이(가) 두 번 정의되었습니다"
  "a storey's HEIGHT must be above zero": 층고(HEIGHT)는 0보다 커야 합니다
  "the storeys do not end in a base with its ELEV": 층 목록의 끝에 ELEV가 있는 최하부가 없습니다
  "FC is not a plausible strength": 압축강도(FC)가 통상적인 범위를 벗어납니다
  "expected the section's D and B, or a circle's D": 단면의 D와 B, 원형 단면은 D가 있어야 합니다
  "expected a point's name, X, Y, and at most its distance below the storey": 절점의 이름, X, Y와 필요하면 층 아래로의 거리만 있어야 합니다
  "from storey {}, this reaches below the base": "층 {1}에서 시작하면 최하부 아래로 내려갑니다"
  "line {} has no SECTION": "선 요소 {1}에 SECTION이 없습니다"
  "line {} has no length": "선 요소 {1}의 길이가 0입니다"
  "the line ends in \\, but nothing continues it": 행이 \로 끝나지만 이어지는 행이 없습니다
  "the file ends without *ENDDATA, so it may be cut off; export it again": 파일 끝에 *ENDDATA가 없어 잘렸을 수 있습니다. 다시 내보내십시오
  "no *UNIT block comes before *{}, so its units are unknown": "*{1} 앞에 *UNIT 블록이 없어 단위를 알 수 없습니다"
  "expected a node's number, X, Y and Z, with points as decimal marks": 절점 번호와 X, Y, Z가 있어야 하며 소수점은 마침표여야 합니다
  "unknown type of element '{}'": "'{1}'은(는) 알 수 없는 요소 종류입니다"
  "element {} has no length": "요소 {1}의 길이가 0입니다"
  "a wall or plate needs three or four nodes": 벽 요소와 판 요소에는 절점이 3개나 4개 필요합니다
  "expected a unit of force and a unit of length, not {} and {}": "{1}, {2}은(는) 힘과 길이의 단위가 아닙니다"
  "{} is not a plausible distance": "거리 {1}은(는) 통상적인 범위를 벗어납니다"
  "a section of {} by {} mm is not plausible; check the file's units": "단면 {1} × {2} mm는 통상적인 범위를 벗어납니다. 파일의 단위를 확인하십시오"
  "reading stopped here; the file may have more faults": 여기서 읽기를 멈췄습니다. 오류가 더 있을 수 있습니다
  "the line is too short: expected {}": "행의 값이 부족합니다. 필요한 값: {1*}"
  "the file does not define {} {}": "파일에 {1*} {2}의 정의가 없습니다"
  "{} {} is defined twice, in different ways": "{1*} {2}이(가) 서로 다르게 두 번 정의되었습니다"

  # Bars and sizes
  "the bar size {} is in doubt: {}": "철근 규격 {1}이(가) 모호합니다. {2*}"
  "expected bar notation as text, not {}": "{1}은(는) 철근 표기가 아닙니다. 문자로 입력하십시오"
  "'{}...' is too long for bar notation": "철근 표기 '{1}...'이(가) 너무 깁니다"
  "cannot read the bar size '{}'; write it like D22, HD22, #8 or Ø20": "철근 규격 '{1}'을(를) 읽을 수 없습니다. D22, HD22, #8, Ø20처럼 쓰십시오"
  "'{}' has an unknown prefix; expected one of D, {}": "'{1}'의 철근 기호를 알 수 없습니다. 가능한 기호: D, {2}"
  "there is no bar {}; the sizes are {}": "철근 규격 {1}은(는) 없습니다. 가능한 규격: {2}"
  "'{}' names one side twice; write width by depth, like 400x600": "'{1}'에 같은 변이 두 번 있습니다. 400x600처럼 폭과 깊이를 쓰십시오"
  "cannot read the size '{}'; write it like 400x600, ø500 or THK150": "치수 '{1}'을(를) 읽을 수 없습니다. 400x600, ø500, THK150처럼 쓰십시오"
  "'{}' may be a total with its rows, or two layers; write two layers as {}": "'{1}'이(가) 총 개수와 열 수인지 2단 배근인지 알 수 없습니다. 2단 배근은 {2}처럼 쓰십시오"
  "'{}' does not say which bars share a layer; put / between the layers": "'{1}'에서 어느 철근이 같은 단인지 알 수 없습니다. 단 사이에 /를 넣으십시오"
  "'{}' does not say where each size lies; list the bars as {x, y, size}": "'{1}'에서 규격별 철근의 위치를 알 수 없습니다. {x, y, size} 목록으로 입력하십시오"
  "'{}' gives layers; write a column's bars like 12-4-D25 (total, rows, size)": "'{1}'은(는) 단 배근 표기입니다. 기둥 주철근은 12-4-D25(총 개수, 열 수, 규격)처럼 쓰십시오"
  "cannot read '{}'; write legs, size and one spacing, like 2-D10@200": "'{1}'을(를) 읽을 수 없습니다. 2-D10@200처럼 가닥 수, 규격, 간격 하나를 쓰십시오"
  "cannot read '{}'; write the size and spacing, like D13@200 or D10+D13@200": "'{1}'을(를) 읽을 수 없습니다. D13@200, D10+D13@200처럼 규격과 간격을 쓰십시오"
  "cannot read '{}'; write the number and size of the bars, like {}": "'{1}'을(를) 읽을 수 없습니다. 철근의 개수와 규격을 쓰십시오. 예: {2*}"
  "'{}' has a count of {}; expected 1 to {}": "'{1}'의 개수가 {2}입니다. 1 ~ {3}개여야 합니다"
  "the spacing of {} in '{}' is not plausible{}": "'{2}'의 간격 {1}은(는) 통상적인 범위를 벗어납니다{3}"
  "a layer has either `bars` or `area`": "철근 단에는 `bars`, `area` 중 하나를 입력하십시오"
  "a layer given by its area needs its depth from the top face": 단면적으로 입력한 철근 단에는 상면에서 잰 깊이가 필요합니다
  "a depth places one layer; write the layers as a list": 깊이 하나는 한 단의 위치입니다. 여러 단은 목록으로 입력하십시오
  "stirrups have either `size` or `area`": "스터럽에는 `size`, `area` 중 하나를 입력하십시오"
  "expected bars, like 4-D22": 4-D22처럼 철근을 입력하십시오
  "these stirrups take no `angle`": "이 스터럽에는 `angle`을 입력할 수 없습니다"
  "the cover leaves no room inside the section": 피복두께가 너무 커서 단면 안에 철근을 배치할 수 없습니다
  "the bars must lie in the {} half; `depth` is from the top face": "철근은 단면의 {1*} 절반 안에 있어야 합니다. `depth`는 상면에서 잰 거리입니다"
  "bars lie outside the concrete: write two layers as 4+2-D22": 철근이 콘크리트 밖에 놓입니다. 2단 배근은 4+2-D22처럼 쓰십시오
  "bars lie outside the concrete: the covers and the layers do not fit in `h`": "철근이 콘크리트 밖에 놓입니다. 피복과 철근이 두께 `h` 안에 들어가지 않습니다"

  # Beams, deep beams, corbels and shear planes
  "a flange needs its `width`, or the `spacing` of the beams if it is part of a slab": "플랜지에는 폭 `width`가 필요합니다. 슬래브의 일부이면 보의 간격 `spacing`을 입력하십시오"
  "the cover and the stirrups leave no room inside the section": 피복과 스터럽을 빼면 단면 안에 철근을 배치할 수 없습니다
  "a flange must be thinner than `h` and at least as wide as `b`": "플랜지는 두께가 `h`보다 작고 폭이 `b` 이상이어야 합니다"
  "the slab's bars lie in a `flange`; give it too": "슬래브 철근은 플랜지 안에 놓입니다. `flange`도 입력하십시오"
  "the walls leave no void; leave the key out for a solid beam": 벽 두께가 커서 중공부가 없습니다. 속찬 보이면 이 키를 지우십시오
  "write it in percent, as 15%": 15%처럼 백분율로 쓰십시오
  "the top bars reach the bottom bars; `depth` is measured from the top face": "상부 철근이 하부 철근과 겹칩니다. `depth`는 상면에서 잰 거리입니다"
  "bars lie outside the concrete; `depth` is measured from the top face": "철근이 콘크리트 밖에 놓입니다. `depth`는 상면에서 잰 거리입니다"
  "the {} bars lie near the other face; `depth` is measured from the top face": "{1*} 철근이 반대쪽 면에 가깝습니다. `depth`는 상면에서 잰 거리입니다"
  "bars lie outside the concrete: one layer cannot hold them; write two as 4+2-D22": 철근이 콘크리트 밖에 놓입니다. 한 단에 배치할 수 없으므로 4+2-D22처럼 2단으로 쓰십시오
  "`spans` describes a continuous member, not a {} one": "`spans`는 연속 부재에만 씁니다. 지지 조건이 {1}인 부재에는 쓸 수 없습니다"
  "the clear span cannot be longer than the span": 순경간은 경간보다 길 수 없습니다
  "a point has either `loads`, like {D: 1700, L: 600}, or `factored`, like 3000": "집중하중에는 `loads`(예: {D: 1700, L: 600}), `factored`(예: 3000) 중 하나를 입력하십시오"
  "only a `factored` load can hold the special seismic load already": "특별지진하중을 이미 포함할 수 있는 것은 계수하중(`factored`)뿐입니다"
  "the model takes one or two point loads": 스트럿-타이 모델에는 집중하중을 1개나 2개 입력할 수 있습니다
  "the two bearings meet; `span` is measured between their centres": "두 받침이 맞닿습니다. `span`은 받침 중심 사이의 거리입니다"
  "a load lies outside the span; `at` is measured from the left bearing's centre": "하중이 경간 밖에 있습니다. `at`은 왼쪽 받침 중심에서 잰 거리입니다"
  "the two loads overlap; give them as one": 두 하중의 재하면이 겹칩니다. 하나로 합쳐 입력하십시오
  "a load's bearing reaches past the end of the beam": 하중의 재하판이 보의 끝을 벗어납니다
  "expected a length along the member by a width across it, like 600x500, not '{}'": "'{1}'을(를) 읽을 수 없습니다. 600x500처럼 부재 축방향 길이와 폭을 쓰십시오"
  "the tip cannot be deeper than `h`, the depth at the column": "끝단의 깊이는 기둥면의 깊이 `h`보다 클 수 없습니다"
  "it reaches into the column: write it along by across, centred `av` from the face": "지압판이 기둥 안으로 들어갑니다. 축방향 길이와 폭의 순서로 쓰십시오. 중심은 기둥면에서 `av`만큼 떨어져 있습니다"
  "the shear must stretch the bars, so their angle to the plane is at most 90°": 전단력이 철근에 인장을 일으켜야 하므로 전단면과의 각도는 90° 이하여야 합니다
  "bars lie outside the concrete: the plane cannot hold them": 철근이 콘크리트 밖에 놓입니다. 전단면 안에 배치할 수 없습니다

  "only a beam whose clear span is under {} times its depth can have diagonal bars": "대각철근은 순경간이 깊이의 {1}배 미만인 보에만 배치할 수 있습니다"
  "bars lie outside the concrete: at this `angle` they leave the beam before its ends": "철근이 콘크리트 밖에 놓입니다. 이 각도(`angle`)로는 단부에 닿기 전에 보를 벗어납니다"
  "only a beam with `role: coupling` has diagonal bars": "대각철근은 연결보(`role: coupling`)에만 입력할 수 있습니다"

  # Columns and walls
  "this key is required, unless the wall has `legs`": "`legs`가 없는 벽체에서는 필수 입력 항목입니다"
  "a wall with `legs` takes no `{}`": "`legs`가 있는 벽체에는 `{1}`을(를) 입력할 수 없습니다"
  "only a wall with `legs` has corners; a straight one has `end_bars`": "모서리 철근은 `legs`가 있는 벽체에만 씁니다. 일자형 벽체에는 `end_bars`를 입력하십시오"
  "the concrete of the legs {} touches, but their centre lines do not": "벽 {1}의 콘크리트는 맞닿지만 중심선이 만나지 않습니다"
  "bars lie outside the concrete: a junction cannot hold them": 철근이 콘크리트 밖에 놓입니다. 벽의 교차부 안에 배치할 수 없습니다
  "the legs are all parallel; give a straight wall by its `length`": "모든 벽이 평행합니다. 일자형 벽체는 `length`로 입력하십시오"
  "the leg '{}' is apart from '{}': {}": "벽 '{1}'이(가) '{2}'에서 떨어져 있습니다. {3*}"
  "the leg is skew: `from` and `to` must have the same x or the same y": "벽이 축과 나란하지 않습니다. `from`과 `to`의 x나 y가 같아야 합니다"
  "the leg is too short to be plausible; if it is in another unit, write the unit": 벽의 길이가 너무 짧습니다. 다른 단위의 값이면 단위를 쓰십시오
  "two legs are named '{}'": "벽 이름 '{1}'이(가) 중복됩니다"
  "the legs '{}' and '{}' lie on each other": "벽 '{1}', '{2}'이(가) 서로 겹칩니다"
  "the legs close into a box; only open shapes, such as L, T and C, are checked": 벽이 폐단면을 이룹니다. L형, T형, C형 같은 개단면만 검토합니다
  "`legs_x` is {}, but the ties are written with {} legs; give one": "`legs_x`는 {1}인데 띠철근 표기는 {2}가닥입니다. 하나만 입력하십시오"
  "the confined length from one end is more than the whole length": 한쪽 단부의 구속 길이가 벽체의 전체 길이보다 깁니다
  "a bar has either `size` or `area`": "철근에는 `size`, `area` 중 하나를 입력하십시오"
  "write the bars like 12-4-D25, {size: D25, nx: 3, ny: 4}, or a list of {x, y, size}": "주철근은 12-4-D25, {size: D25, nx: 3, ny: 4} 또는 {x, y, size} 목록으로 입력하십시오"
  "bars in a circle are given by their number, like 8-D25, or as a list of {x, y, size}": "원형 배근은 8-D25처럼 개수로 입력하거나 {x, y, size} 목록으로 입력하십시오"
  "{} bars{} do not go evenly round a rectangle; list them as {x, y, size}": "철근 {1}개{2*}는 직사각형 둘레에 고르게 배치되지 않습니다. {x, y, size} 목록으로 입력하십시오"
  "a joint has at most two beams along one axis; copy the column for another joint": 접합부에는 한 축 방향으로 보가 2개까지 연결됩니다. 다른 접합부는 기둥을 복사하여 검토하십시오
  "ties are closed, square to the column, and have at least two legs": 띠철근은 기둥 축에 직각인 폐쇄형이며 2가닥 이상이어야 합니다
  "the cover and the ties leave no room for the bars": 피복과 띠철근을 빼면 주철근을 배치할 수 없습니다
  "give either `diameter`, or `b` and `h`": "`diameter`를 입력하거나 `b`와 `h`를 입력하십시오"
  "this key is required, unless `diameter` is given": "`diameter`가 없으면 필수 입력 항목입니다"
  "a spiral has two legs": 나선철근은 2가닥입니다
  "circular ties have the same `legs` both ways": "원형 띠철근은 두 방향의 `legs`가 같아야 합니다"
  "the beam's axis lies outside the column; `offset` is from axis to axis": "보의 중심선이 기둥 밖에 있습니다. `offset`은 중심선 사이의 거리입니다"
  "the clear length cannot be longer than `length`": "순길이는 `length`보다 길 수 없습니다"
  "a column that is not braced has an effective length factor of at least 1": 비횡구속 기둥의 유효길이계수는 1 이상입니다
  "bars lie outside the concrete; x and y are measured from the section's centre": 철근이 콘크리트 밖에 놓입니다. x와 y는 단면 중심에서 잰 좌표입니다
  "bars lie outside the spiral": 주철근이 나선철근 밖에 놓입니다
  "the bars overlap, or lie outside the concrete: the section cannot hold them": 철근이 서로 겹치거나 콘크리트 밖에 놓입니다. 이 단면에는 배치할 수 없습니다
  "bars lie outside the concrete: the cover and the bars do not fit the thickness": 철근이 콘크리트 밖에 놓입니다. 피복과 철근이 두께 안에 들어가지 않습니다
  "two curtains need an even number of bars at each end": 복배근에서는 각 단부의 철근 개수가 짝수여야 합니다
  "the end bars fill the wall; check it as a column": 단부 철근이 벽 전체를 차지합니다. 기둥으로 검토하십시오
  "the whole height cannot be less than `height`": "전체 높이는 `height`보다 작을 수 없습니다"
  "concentrated loads need their `bearing_width`": "집중하중에는 지압폭 `bearing_width`가 필요합니다"

  # Slabs
  "every strip needs a name": 설계대마다 이름이 필요합니다
  "the `landings` are not plausible; if they are in another unit, write the unit": "계단참 `landings`의 길이가 통상적인 범위를 벗어납니다. 다른 단위의 값이면 단위를 쓰십시오"
  "the `landings` leave no flight; they and the span are lengths on plan": "계단참 `landings`를 빼면 경사 구간이 없습니다. 계단참과 경간은 수평 투영 길이입니다"
  "`landings` belong to one span; give `span` in place of `spans`": "`landings`는 단일 경간에만 씁니다. `spans` 대신 `span`을 입력하십시오"
  "bars lie outside the concrete: the cover and the bars do not fit in `h`": "철근이 콘크리트 밖에 놓입니다. 피복과 철근이 두께 `h` 안에 들어가지 않습니다"
  "expected `walls`, or a beam's width and depth, like 400x600": "`walls`를 입력하거나 400x600처럼 보의 폭과 깊이를 입력하십시오"
  "the beam is shallower than the slab; give its whole depth": 보의 깊이가 슬래브 두께보다 작습니다. 보의 전체 깊이를 입력하십시오
  "the slab is thicker than its span is long": 슬래브 두께가 경간보다 큽니다
  "bars lie outside the concrete: four layers do not fit in `h`": "철근이 콘크리트 밖에 놓입니다. 철근 네 단이 두께 `h` 안에 들어가지 않습니다"
  "only a `flat_slab` has a drop, so `at_drop` does not belong here": "지판은 `flat_slab`에만 있으므로 여기에는 `at_drop`을 쓸 수 없습니다"
  "give the number of legs in one ring around the column, like 16-D10@100": 16-D10@100처럼 기둥 둘레 한 줄의 가닥 수를 입력하십시오
  "only upright shear steel is taken in a flat slab": 플랫 슬래브에서는 수직 전단철근만 고려합니다
  "bars lie outside the concrete: `d` is the slab's own, without the drop": "철근이 콘크리트 밖에 놓입니다. `d`는 지판을 제외한 슬래브의 유효깊이입니다"
  "the span between centres must be longer than the column": 중심 간 경간은 기둥 치수보다 길어야 합니다
  "the drop's `l{}` must be longer than the column and shorter than the span": "지판의 `l{1}`는 기둥 치수보다 길고 경간보다 짧아야 합니다"
  "there is no shear steel; give `stirrups` or `studs` with it": "전단보강이 없습니다. `stirrups`나 `studs`를 함께 입력하십시오"
  "a strip has `at_drop`, but there is no `drop`": "설계대에 `at_drop`이 있으나 지판 `drop`이 없습니다"
  "opening {} cuts the column; `x` and `y` run from centre to centre": "개구부 {1}이(가) 기둥과 겹칩니다. `x`와 `y`는 중심 사이의 거리입니다"
  "opening {} lies beyond the slab's free edge": "개구부 {1}이(가) 슬래브의 자유단 밖에 있습니다"

  # Foundations and walls against soil
  "a slope at or above `soil.friction_angle` cannot stand": "배면 경사가 내부마찰각 `soil.friction_angle` 이상이면 안정하지 않습니다"
  "the water is above the top of the stem; measure from the base's underside": 수위가 전면벽 상단보다 높습니다. 저판 밑면에서 잰 높이를 입력하십시오
  "`saturated_weight` is less than `unit_weight`; it includes the water": "`saturated_weight`가 `unit_weight`보다 작습니다. 포화단위중량은 물의 무게를 포함합니다"
  "`bars.key` needs the key's size, like {depth: 500, width: 400}": "`bars.key`에는 {depth: 500, width: 400}처럼 활동방지벽의 치수가 필요합니다"
  "the key is wider than the base": 활동방지벽의 폭이 저판보다 넓습니다
  "expected two columns, like [{id: C1, column: 500x500, x: -2000, loads: ...}, {id: C2, ...}]": "[{id: C1, column: 500x500, x: -2000, loads: ...}, {id: C2, ...}]처럼 기둥 2개를 입력하십시오"
  "the two columns need different ids": 두 기둥의 부호가 달라야 합니다
  "the columns overlap; is `x` in the project's unit of length?": "두 기둥이 겹칩니다. `x`를 프로젝트의 길이 단위로 입력했는지 확인하십시오"
  "{} reaches past the edge; `x` is measured from the pad's centre": "{1}이(가) 기초판 밖으로 나갑니다. `x`는 기초판 중심에서 잰 거리입니다"
  "the column reaches past the edge; measure from centre to centre": 기둥이 기초판 밖으로 나갑니다. 중심 사이의 거리를 입력하십시오
  "the column reaches past the edge; corners are measured from its centre": 기둥이 기초판 밖으로 나갑니다. 꼭짓점은 기둥 중심에서 잰 좌표입니다
  "with an `outline`, bars need a spacing, like D22@150": "`outline`을 쓰면 철근을 D22@150처럼 간격으로 입력해야 합니다"
  "`outline` replaces `{}`; give one or the other": "`outline`은 `{1}`을(를) 대신합니다. 하나만 입력하십시오"
  "expected 3 to 64 corners, like [[-900, -600], [900, -600], [0, 1100]]": "[[-900, -600], [900, -600], [0, 1100]]처럼 꼭짓점을 3 ~ 64개 입력하십시오"
  "the corners must run once round a convex plan, in order": 꼭짓점은 볼록한 평면의 둘레를 따라 차례로 입력하십시오
  "the plan is too small; are its corners in the project's unit of length?": 평면이 너무 작습니다. 꼭짓점을 프로젝트의 길이 단위로 입력했는지 확인하십시오
  "'{}' is not one layer of two or more bars; write it like 11-D22 or D22@200": "'{1}'은(는) 철근 2개 이상의 한 단 배근이 아닙니다. 11-D22나 D22@200처럼 쓰십시오"
  "a column has `b` and `h`, or `diameter`": "기둥에는 `b`와 `h`, 또는 `diameter`를 입력하십시오"
  "the column is larger than the pad": 기둥이 기초판보다 큽니다
  "bars lie outside the concrete, or near its top face": 철근이 콘크리트 밖이나 상면 가까이에 놓입니다
  "a pile lies outside the cap; positions are measured from the column's centre": 말뚝이 기초판 밖에 있습니다. 위치는 기둥 중심에서 잰 좌표입니다
  "two piles overlap; are the positions in the project's unit of length?": 두 말뚝이 겹칩니다. 위치를 프로젝트의 길이 단위로 입력했는지 확인하십시오
  "the soil has either `friction_angle` or `k0`": "흙에는 `friction_angle`, `k0` 중 하나를 입력하십시오"
  "saturated soil cannot be lighter than its `unit_weight`": "포화단위중량은 `unit_weight`보다 작을 수 없습니다"
  "below the water the soil needs its `saturated_weight`, not its buoyant weight": "지하수위 아래의 흙에는 수중단위중량이 아닌 포화단위중량 `saturated_weight`가 필요합니다"
  "bars lie outside the concrete: the covers and bars do not fit in `thickness`": "철근이 콘크리트 밖에 놓입니다. 피복과 철근이 두께 `thickness` 안에 들어가지 않습니다"
  "a gravity wall has no main bars; leave out `gravity` to have them checked": "중력식 옹벽에는 주철근이 없습니다. 주철근을 검토하려면 `gravity`를 지우십시오"
  "the stem cannot be thicker at its top than at its bottom": 전면벽의 상단은 하단보다 두꺼울 수 없습니다
  "`height` runs from the underside of the base to the top of the stem": "`height`는 저판 밑면에서 전면벽 상단까지의 높이입니다"
  "the cover leaves the bars of the {} too near its other face": "피복두께가 너무 커서 {1*} 철근이 반대쪽 면에 가깝습니다"

  # Editions and rule files
  "this is an edition, not a pack; pass it with --edition": 규칙 팩이 아니라 설계기준입니다. --edition으로 지정하십시오
  "'{}' is neither a built-in {} nor a file{} Built in: {}": "'{1}'은(는) 내장 {2*}도 파일도 아닙니다{3*} 내장 목록: {4}"
  "editions extend each other in a circle": 설계기준이 서로를 순환하여 상속합니다
  "'{}' is the id of a built-in edition; choose another": "'{1}'은(는) 내장 설계기준의 id입니다. 다른 id를 쓰십시오"
  "'adopts' and 'unknown' go with 'new_code: true'": "'adopts'와 'unknown'은 'new_code: true'와 함께 씁니다"
  "no inherited rule is named '{}'{}": "상속한 규정 중에 '{1}'이(가) 없습니다{2}"
  "it is already defined in {}": "{1}에 이미 정의되어 있습니다"
  "'{}' is a load case already, or no name; use letters and digits": "'{1}'은(는) 이미 있는 하중 케이스이거나 쓸 수 없는 이름입니다. 영문자와 숫자를 쓰십시오"
  "{} has the name '{}' already": "{1}에는 이미 '{2}'(이)라는 이름이 있습니다"
  "there is no rule file '{}' beside the edition, or among the built-in rules": "규칙 파일 '{1}'이(가) 설계기준의 폴더에도 내장 규칙에도 없습니다"
  "there is no built-in rule file '{}'": "내장 규칙 파일 '{1}'이(가) 없습니다"
  "{} has no '{}'{}": "{1}에 '{2}'이(가) 없습니다{3}"
  "it has {} cases, and {} are cited": "경우는 {1}개인데 조항은 {2}개입니다"
  "expected text, or {en: ..., ko: ...}; inside braces, put text with a comma in quotes": "문자 또는 {en: ..., ko: ...}로 입력하십시오. 중괄호 안에서 쉼표가 들어간 문자는 따옴표로 묶으십시오"
  "unknown name '{}'{}": "'{1}'은(는) 알 수 없는 이름입니다{2}"
  "unknown name '{}': it is removed, or has no value for this check's `for`": "'{1}'은(는) 삭제되었거나 이 검토의 `for`에서 값이 없는 이름입니다"
  "a value depends on itself: {}": "값이 자기 자신을 참조합니다: {1}"
  "more than {} quantities depend on each other in a chain": "값의 참조가 {1}단계를 넘습니다"
  "a quantity has exactly one of formula, cases, add_cases and unknown": 값에는 formula, cases, add_cases, unknown 중 하나만 있어야 합니다
  "add_cases needs an inherited quantity of this name": add_cases를 쓰려면 같은 이름의 상속한 값이 있어야 합니다
  "only the last case may go without 'when'": "'when'은 마지막 경우에서만 생략할 수 있습니다"
  "'give' and 'at_best' belong in the case that they are for": "'give'와 'at_best'는 해당하는 경우 안에 쓰십시오"
  "a table holds finite numbers only": 표에는 유한한 숫자만 쓸 수 있습니다
  "the first column of a table must rise from row to row": 표의 첫 열은 오름차순이어야 합니다
  "a check needs 'require', or 'not_checked' with its reason": "검토에는 'require' 또는 사유를 적은 'not_checked'가 필요합니다"
  "name a method of 'by_method' as option.choice, not '{}'": "'by_method'의 방법 '{1}'은(는) 옵션.값 형식으로 쓰십시오"
  "an option needs 'choices' or 'methods'": "옵션에는 'choices'나 'methods'가 필요합니다"
  "the default '{}' is not one of {}": "기본값 '{1}'이(가) 선택지({2})에 없습니다"
  "a case has either 'formula' or 'unknown'": "각 경우에는 'formula', 'unknown' 중 하나를 쓰십시오"
  "'at_best' needs 'give': the key that this value stands in for": "'at_best'에는 이 값이 대신하는 키를 적은 'give'가 필요합니다"
  "every term of a combination needs a load case": 하중조합의 모든 항에 하중 케이스가 있어야 합니다
  "a combination may have at most {} alternatives": "하중조합의 선택 경우는 {1}개 이하여야 합니다"
  "a combination is a sum of factored load cases, with either() for alternatives": 하중조합은 계수를 곱한 하중 케이스의 합이며, 선택 항은 either()로 씁니다
  "a load case can be multiplied or divided by a number only": 하중 케이스는 숫자로만 곱하거나 나눌 수 있습니다
  "expected a condition, such as a <= b": a <= b 같은 조건식이어야 합니다
  "dimensions differ: the formula gives {}, but {} is {}": "차원이 맞지 않습니다. 식의 결과: {1*}, {2*}: {3*}"
  "either() belongs in load combinations only": either()는 하중조합에만 씁니다
  "given() takes a name": given()에는 이름을 넣으십시오
  "a value with a unit needs a fixed exponent; divide it by its unit first": 단위가 있는 값의 지수는 상수여야 합니다. 먼저 단위로 나누십시오
  "'{}' needs numbers, not {}": "'{1}'에는 숫자가 필요합니다. 입력: {2*}"
  "dimensions differ across '{}': {} and {}; is a unit missing?": "'{1}' 양쪽의 차원({2*}, {3*})이 다릅니다. 단위가 빠졌는지 확인하십시오"
  "a choice is compared with one quoted word, as in support == \"simple\"": 선택 값은 support == "simple"처럼 따옴표로 묶은 단어 하나와 비교합니다
  "'{}' is not one of {}{}": "'{1}'은(는) 선택지에 없습니다: {2}{3}"
  "a formula may have at most {} characters": "식은 {1}자 이하여야 합니다"
  "'{}' has a '#', which would hide the rest of the formula": "'{1}'에 '#'이 있어 식의 나머지가 무시됩니다"
  "cannot read '{}'; check its brackets, and write products with *": "'{1}'을(를) 읽을 수 없습니다. 괄호를 확인하고 곱셈은 *로 쓰십시오"
  "a formula may nest at most {} operations; split it up": "식의 연산은 {1}단계까지 중첩할 수 있습니다. 식을 나누십시오"
  "the number {} is too large": "숫자 {1}이(가) 너무 큽니다"
  "write the power in '{}' with **, not ^": "'{1}'의 거듭제곱은 ^ 대신 **로 쓰십시오"
  "'{}' is not plain mathematics": "'{1}'은(는) 수식에 쓸 수 없는 표현입니다"
  "'{}' is not a known function{}": "'{1}'은(는) 알 수 없는 함수입니다{2}"
  "{}() takes two or more values": "{1}()에는 값이 2개 이상 필요합니다"
  "{}() takes one value": "{1}()에는 값을 하나만 넣으십시오"
  "an exponent may be at most {}, and may not hold a power": "지수는 {1} 이하여야 하며 거듭제곱을 포함할 수 없습니다"
  "some of its cases give a condition and some a number": 결과가 조건인 경우와 숫자인 경우가 섞여 있습니다
  "'for' must be one of {}, not '{}'": "'for'에 '{2}'은(는) 쓸 수 없습니다. 가능한 값: {1}"
  "its id must start with a member type ({}){}": "id는 부재 종류({1})로 시작해야 합니다{2}"
  "'{}' cannot be a name: use letters, digits and _, and no unit or function": "'{1}'은(는) 이름으로 쓸 수 없습니다. 영문자, 숫자, _를 쓰고 단위나 함수의 이름은 피하십시오"
  "'{}' is already the name of an option or of a member's value": "'{1}'은(는) 이미 옵션이나 부재 값의 이름입니다"
  "'by_method' names {}.{}, which no option offers": "'by_method'의 {1}.{2}은(는) 어느 옵션에도 없습니다"
  "'advisory_if_open' cannot depend on the load": "'advisory_if_open'은 하중에 따라 달라질 수 없습니다"
  "'entry_of' must name a check of a {}": "'entry_of'에는 {1} 부재의 검토 항목을 지정하십시오"
  "'stands_for' must name a reversible load case, not '{}'": "'stands_for'의 '{1}'은(는) 방향이 바뀌는 하중 케이스가 아닙니다"
