import { describe, expect, test } from 'vitest';
import { maskReport } from '@/src/masking/mask-report';
import { MASK } from '@/src/masking/rules';
import { plainReport } from '../../support/reports';

const mask = (message, rules = {}) =>
  maskReport(plainReport({ message }), { maskedKeys: [], maskEmails: false, maskPhones: false, ...rules }).message;

/** Each case is a text with «marks» around exactly what must be masked. */
function cases(title, texts, rules?) {
  describe(title, () => {
    test.each(texts)('%j', (marked: string) => {
      const expected = marked.replace(/«[^»]*»/g, MASK);
      expect(mask(marked.replace(/[«»]/g, ''), rules)).toBe(expected);
      expect(mask(expected, rules)).toBe(expected);
    });
  });
}

cases('masks in queries and URLs', [
  'ref=mail&password=«hunter2»&page=2',
  'password="«two words»" user=ada',
  'user[password]=«hunter2»&user[name]=ada',
  'user%5Bpassword%5D=«two%20words%26more»&user%5Bname%5D=ada',
  'pass%77ord=«hunter2»',
  'next=%2Flogin%3Ftoken%3D«abc123»%26page%3D2&lang=en',
  'next=%252Flogin%253Ftoken%253D«abc123»%2526page%253D2',
  'GET https://maps.example/v1?key=«abc»&zoom=3 failed',
  'https://shop.example/cb#access_token=«abc.def»&state=1',
  'https://files.example/a.pdf?X-Amz-Signature=«9f2c»&X-Amz-Expires=60',
  '/basket;jsessionid=«A1B2C3»',
  "password=«it's,a;secret»&page=2",
  'password=«(hunter)2»&page=2',
  'password=«Abc(def»&page=2',
  'password=«a<b"c»&page=2',
  'postgres://shop:«hunter2»@db.example/shop',
  'redis://:«p@ss/word»@cache.example:6379/0',
  'redis://:«hunter2»@cache.example/?by=ada@example.com',
  'https://«0123456789abcdef0123»@errors.example/4',
  'Server=db;User Id=shop;Password=«hunter2»;Database=shop',
  'Server=db;Pwd=«hunter2»;',
  '/auth/callback?code=«4/0AbCd-1234567890efghij»&state=1',
]);

cases('masks in command lines and headers', [
  'bin/sync --password «hunter2» --verbose',
  'bin/sync --api-key=«abc» --token "«two words»" -n 3',
  'java -Ddb.password=«hunter2» -jar shop.jar',
  'MYSQL_PWD=«hunter2» STRIPE_KEY=«abc» bin/rails',
  'curl -u ada:«hunter2» https://shop.example',
  '--user ada:«hunter2» but not sort-u a:b',
  'curl -H "Authorization: «Bearer abc»" https://shop.example',
  'Host: shop.example\r\nAuthorization: «Digest username="ada", response="6629"»\r\nAccept: */*',
  'Refused Authorization: «ApiKey abc123» from ada',
  'Sent Authorization=«OAuth abc123» twice',
  'Cookie: theme=«dark»; _shop=«a1==»\nAccept: */*',
  'Set-Cookie: id=«a3f»; Max-Age=«60»; HttpOnly',
  'Cookie: a=«"quoted"»; b=«x,y»',
  'sent cookie=«abc123» to the shop',
  'Login failed with password: «hunter2» for ada',
  'Invalid API key: «abc123»',
  'Rejected Bearer «a1b2c3d4e5» at the gate',
  `Sent Basic «${btoa('ada:hunter2')}»`,
]);

cases('masks in inspected objects', [
  '{"password"=>"«hunter2»", "qty"=>"2"}',
  '{:api_key=>"«a\\"b»", :city=>"Oslo"}',
  '{password: "«hunter2»", "token" => "«abc»"}',
  '#<User id: 7, password_digest: "«x y»", name: "Ada">',
  '#<Client:0x000055d @secret="«\\x03\\v@m8»", @iterations=1000>',
  '#<struct Login user="ada", password="«hunter2»">',
  '{"cookies"=>«#<CookieJar @jar={"a"=>"}"}>», "path"=>"/"}',
  '{"HTTP_COOKIE"=>"theme=«dark»; id=«7»"}',
  '{"rack.session"=>#<Session @data={"session_id"=>"«1d50»", "step"=>2}>}',
  '[["token", "«abc»"], ["LIMIT", 1]]',
  '#<Attribute @name="password", @value_before_type_cast="«hunter2»">',
  '{\n    password = «hunter2»;\n    "api_key" = "«a b»";\n    city = Oslo;\n}',
  '{\n    tokens =     «(\n        abc,\n        def\n    )»;\n    city = Oslo;\n}',
  'Login(user=ada, password=«hunter2»)',
  '{password=«two words», user=ada}',
  "{'secret': '«hunter2»', 'page': 2}",
  '{User:ada Password:«hunter2»}',
  '{"password"=>"«cut off in the midd»',
]);

cases('masks in SQL and in what a database answers', [
  "UPDATE users SET password = '«it''s»' WHERE id = 7",
  "SELECT 1 FROM `users` WHERE `users`.`api_token` = '«abc»' LIMIT 1",
  'DETAIL:  Key (api_token)=(«abc») already exists.',
  'Key (reset_token, shop_id)=(«a(b)c, 7») is not present in table "resets".',
]);

cases('masks in a multipart form', [
  '--x\r\nContent-Disposition: form-data; name="password"\r\n\r\n«two words»\r\n--x\r\n',
  'Content-Disposition: form-data; name="token"\nContent-Type: text/plain\n\n«abc»\n--x--',
]);

cases('masks in JSON, YAML and XML', [
  'Bad reply {"token":"«abc»","page":2}',
  '{"body":"{\\"password\\":\\"«a\\\\\\"b»\\",\\"page\\":2}"}',
  '[{"name":"password","value":"«hunter2»"}]',
  '---\n:password: «two words»\n:city: Oslo\n',
  "---\nuser:\n  api_key: '«it''s»'\n  name: Ada\n",
  '---\nprivate_key: «|\n  line one\n\n  line two»\ncity: Oslo\n',
  '---\ncredentials:\n  «user: ada\n  word: hunter2»\ncity: Oslo\n',
  '---\ntokens:\n«- abc\n- def»\ncity: Oslo\n',
  '---\n- password: «hunter2»\n  city: Oslo\n',
  '---\n- - password\n  - «hunter2»\n- - city\n  - Oslo\n',
  '---\n- name: password\n  value: «two words»\n',
  '---\nsession:\n  session_id: «1d50»\n  step: 2\n',
  '<login><password>«hunter2»</password><user>ada</user></login>',
  '<wsse:Password Type="text">«hunter2»</wsse:Password>',
  '<token><![CDATA[«a<b»]]></token>',
  '<key>password</key>\n\t<string>«hunter2»</string>',
  '<input name="password" value="«hunter2»">',
  '<meta name="csrf-token" content="«abc»">',
]);

// Joined here, so that no scanner takes this file for a leak.
cases(
  'masks tokens by their shape',
  [
    ['eyJhbGciOiJIUzI1NiJ9', '.eyJzdWIiOiIxIn0.c2lnbmF0dXJl'],
    ['AKIA', 'A'.repeat(16)],
    ['ghp_', 'a1'.repeat(18)],
    ['glpat-', 'a1'.repeat(10)],
    ['sk_live_', 'a1'.repeat(12)],
    ['xoxb-', '1234-5678-abcdef'],
    ['AIza', 'b'.repeat(35)],
    ['ya29.', 'a1'.repeat(10)],
    ['github_pat_', 'a1'.repeat(15)],
    ['whsec_', 'a1'.repeat(10)],
    ['sk-proj-', 'a1'.repeat(10)],
    ['SG.', `${'a1'.repeat(10)}.${'b2'.repeat(10)}`],
    ['npm_', 'a1'.repeat(18)],
    ['shpat_', 'a1'.repeat(16)],
    ['$2b$12$', 'c'.repeat(53)],
    ['-----BEGIN RSA PRIVATE', ' KEY-----\nMIIB+/==\n-----END RSA PRIVATE KEY-----'],
  ].map((parts) => `Refused «${parts.join('')}» today`),
);

cases('masks card numbers', [
  'Card «4111111111111111» declined',
  'Card «4111 1111 1111 1111», «5555-5555-5555-4444».',
  '«378282246310005» and «3782 822463 10005»',
  '«2223003122003222» «6011111111111117» «3530111333300000» «30569309025904»',
  'In 2026 «4111 1111 1111 1111» 12/29',
  'n=«4111+1111+1111+1111»&m=«4111%201111%201111%201111»',
]);

cases('keeps useful text', [
  'key not found: :sku',
  'key not found: "password"',
  'Unexpected token: }',
  'Unexpected token: keyword (const)',
  "Unexpected token '<' in JSON",
  'author=ada&keyboard=de&monkey=1&passenger=2&secretary=3&compass=n',
  'PWD=/srv/shop OLDPWD=/srv',
  'primary_key=id cache_key: "products/12-20260101" public_key=abc',
  'token_type=bearer&max_tokens=500&password_length=8',
  'Invalid password: too short',
  'Invalid credentials: bad user name',
  "Access denied for user 'shop' (using password: YES)",
  'Validation failed: Password is too short, Token has expired',
  'ActionController::InvalidAuthenticityToken: Cannot verify',
  'TokenExpiredError: jwt expired',
  "app/models/token.rb:12:in 'verify' from token.rb:30",
  'connect to http://auth:8080/ and auth.example.com:443 failed',
  '{"password"=>nil, "token"=>"", "secret"=>false}',
  '{"parameter_filter"=>[:password, :token], key: :sku, "key"=>"Enter"}',
  'missing keyword: :password',
  "undefined method 'password=' for an instance of User",
  "undefined method `api_key=' for nil:NilClass",
  '-[Shop signInWithUser:password:completion:]: unrecognized selector sent to instance 0x1',
  'at shop.Token.parse(Token.kt:12) from password_reset.html.erb:3:in',
  'Failed to open TCP connection to auth:8080 (Connection refused)',
  'Key (email)=(ada@example.com) already exists.',
  '/countries?code=DE&page=2',
  'SELECT 1 FROM users WHERE "users"."token" = $1 AND api_key = ? AND secret = %s',
  'Bearer authentication failed, as did Basic authentication',
  'ssh://git@git.example/shop.git http://localhost:3000/@vite/client',
  'Order 4111111111111112 at 1766192690455, 1766192690455123 or 20261219170450',
  'Ids 4111111111111111110, a4111111111111111 and 0.4111111111111111',
  'EAN 4222222222222',
  'Write to ada@example.com or call +44 20 7946 0958',
  '100% of 50%25 is a%20b',
]);

cases(
  'masks e-mail addresses on request',
  ['Zoë <«zoë+shop@mail.example.com»>.', 'to=«ada%40example.com»&page=2', 'react@18.2.0 logo@2x.png @name=1'],
  { maskEmails: true },
);

cases(
  'masks phone numbers on request',
  [
    'Call «+44 20 7946 0958», «+14155550132» or «(415) 555-0132».',
    '«415-555-0132», «030 1234567», «020 7946 0958», «01 23 45 67 89»',
    'phone=«4155550132»&order=4155550133',
    '2026-12-19 17:04:50 +0100 from 192.168.100.1001, v1.415.555.0132',
  ],
  { maskPhones: true },
);

cases(
  "masks a project's own names in any spelling",
  [
    'taxId=«1» TAX_ID=«2» customer-tax-id=«3» syntax_id=4',
    '{"Date of birth"=>"«1 May»"}',
    'größe=«42» Straße: «Hauptweg»',
    'a.b=«1» c=2',
  ],
  { maskedKeys: ['tax_id', 'date of birth', 'Größe', 'straße', 'a.b', '(.*)', ''] },
);

test('keeps JSON valid where a secret is not a string', () => {
  const masked = mask('{"pin":1234,"credentials": {"a":["}"]},"body":"{\\"cvv\\":123}","page":2}');
  expect(JSON.parse(masked)).toEqual({ pin: MASK, credentials: MASK, body: `{"cvv":"${MASK}"}`, page: 2 });
});
