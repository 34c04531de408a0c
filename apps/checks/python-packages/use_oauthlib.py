from oauthlib import oauth1, oauth2

client = oauth1.Client("key", client_secret="example", nonce="1", timestamp="2")
print(client.sign("https://example.com/figs?count=2")[1])
print(oauth2.WebApplicationClient("shop").prepare_request_uri("https://example.com/allow", scope=["a", "b"], state="s"))
